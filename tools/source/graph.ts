import fs from 'node:fs';
import path from 'node:path';
import { filesBelow } from '../files/paths';
import { ownExports } from './exports';
import { dynamicImportsIn } from './imports';
import { hasDirective, isModule, readSource, type Source } from './parse';
import { createResolver } from './resolve';
import { nameOf } from './values';

// A site's modules and the imports between them. Packages in node_modules are left out.

export type Side = 'server' | 'client';

/** Every export: of `import * as`, of `import()`, or of a file that Next itself loads. */
export const ALL = '*';

export interface Binding {
  specifier: string;
  /** The export's name, or `ALL`. */
  name: string;
}

export interface Module {
  source: Source;
  /** Where its directive puts it. Without one, it runs where its importer does. */
  side?: Side;
  /** Its imports of values, by local name. */
  imports: Map<string, Binding>;
  /** What it loads in other ways: for the effect, or with `import()`. */
  loads: Binding[];
  /** `export { a } from`, by exported name, and the targets of `export *`. */
  passedOn: Map<string, Binding>;
  stars: string[];
}

function describeModule(source: Source): Module {
  const { program } = source;
  const side = (['client', 'server'] as const).find((it) => hasDirective(program, `use ${it}`));
  const loads = dynamicImportsIn(source).map((specifier) => ({ specifier, name: ALL }));
  const it: Module = { source, side, imports: new Map(), loads, passedOn: new Map(), stars: [] };

  for (const node of program.body) {
    if (node.type === 'ImportDeclaration' && node.importKind !== 'type') {
      const specifier = node.source.value;
      if (!node.specifiers.length) loads.push({ specifier, name: ALL });
      for (const entry of node.specifiers) {
        if (entry.type === 'ImportSpecifier' && entry.importKind === 'type') continue;
        const whole = entry.type === 'ImportDefaultSpecifier' ? 'default' : ALL;
        const name = entry.type === 'ImportSpecifier' ? nameOf(entry.imported)! : whole;
        it.imports.set(entry.local.name, { specifier, name });
      }
    } else if (node.type === 'ExportAllDeclaration' && node.exportKind !== 'type') {
      const specifier = node.source.value;
      if (node.exported) it.passedOn.set(nameOf(node.exported)!, { specifier, name: ALL });
      else it.stars.push(specifier);
    } else if (
      node.type === 'ExportNamedDeclaration' &&
      node.source &&
      node.exportKind !== 'type'
    ) {
      for (const { local, exported } of node.specifiers.filter(
        (entry) => entry.exportKind !== 'type',
      ))
        it.passedOn.set(nameOf(exported)!, { specifier: node.source.value, name: nameOf(local)! });
    }
  }
  return it;
}

/** Where an import comes from in the end: a file of the site, or else a package. */
export interface ImportOrigin {
  file: string;
  name: string;
}

export class Graph {
  /** The files that could not be parsed, each with its error. */
  readonly broken = new Map<string, string>();
  private readonly modules = new Map<string, Module | undefined>();
  private readonly targets = new Map<string, string[]>();
  readonly resolve = createResolver();

  /** What `isOutside` says yes to is not read, as a package is not. */
  constructor(
    private readonly isOutside: (file: string) => boolean = () => false,
    private readonly sourceOf = readSource,
  ) {}

  /** `file` is absolute, with no link in it. */
  moduleOf(file: string): Module | undefined {
    if (!this.modules.has(file)) this.modules.set(file, this.read(file));
    return this.modules.get(file);
  }

  /** After an edit of that file. */
  forget(file: string): void {
    this.modules.delete(file);
    this.broken.delete(file);
  }

  files(): string[] {
    return [...this.modules.keys()].filter(
      (file) => this.modules.get(file) ?? this.broken.has(file),
    );
  }

  /** The files that a specifier may mean. One with `${…}` in it means all that fit. */
  targetsOf(from: string, specifier: string): string[] {
    const key = `${path.dirname(from)}\0${specifier}`;
    if (!this.targets.has(key)) {
      const isPattern = /\$\{|\*/.test(specifier);
      const found = isPattern
        ? this.filesLike(from, specifier)
        : [this.resolve(from, specifier) ?? []].flat();
      this.targets.set(key, found);
    }
    return this.targets.get(key)!;
  }

  /** Follows an import through barrels, to the module that declares it. */
  originOfImport(
    from: string,
    { specifier, name }: Binding,
    seen = new Set<string>(),
  ): ImportOrigin {
    const [file] = this.targetsOf(from, specifier);
    if (!file || isInPackage(file)) return { file: specifier, name };
    const target = this.moduleOf(file);
    if (!target || name === ALL || seen.has(file)) return { file, name };
    seen.add(file);

    const passed = target.passedOn.get(name);
    if (passed) return this.originOfImport(file, passed, seen);
    if (ownExports(target.source).has(name)) return { file, name };
    const behindStars = target.stars.map((star) =>
      this.originOfImport(file, { specifier: star, name }, seen),
    );
    const declares = (origin: ImportOrigin) => {
      const module = path.isAbsolute(origin.file) ? this.moduleOf(origin.file) : undefined;
      return module && ownExports(module.source).has(origin.name);
    };
    const isUnread = (origin: ImportOrigin) =>
      !path.isAbsolute(origin.file) || !this.moduleOf(origin.file);
    return behindStars.find(declares) ?? behindStars.find(isUnread) ?? { file, name };
  }

  /**
   * The modules that these files lead to, each with the sides that it runs on. Of a barrel, a bundler
   * compiles everything. With `onlyUsed`, just what is imported from it counts.
   */
  reach(
    entries: string[],
    { onlyUsed = false, from: start = 'server' as Side } = {},
  ): Map<string, Set<Side>> {
    const sides = new Map<string, Set<Side>>();
    const seen = new Set<string>();

    const visit = (file: string, wanted: string, from: Side): void => {
      const module = this.moduleOf(file);
      const side = module?.side ?? from;
      const name = onlyUsed ? wanted : ALL;
      if (!module || seen.has(`${side} ${name} ${file}`)) return;
      seen.add(`${side} ${name} ${file}`);

      const follow = (binding: Binding) =>
        this.targetsOf(file, binding.specifier).forEach((it) => visit(it, binding.name, side));
      const known = sides.get(file) ?? new Set();
      if (!known.has(side)) {
        sides.set(file, known.add(side));
        [...module.imports.values(), ...module.loads].forEach(follow);
      }
      for (const [exported, binding] of module.passedOn)
        if (name === ALL || name === exported) follow(binding);
      for (const specifier of module.stars) {
        const leadsThere = name === ALL || this.hasExport(file, specifier, name);
        if (leadsThere) follow({ specifier, name });
      }
    };
    for (const entry of entries) visit(entry, ALL, start);
    return sides;
  }

  private hasExport(from: string, specifier: string, name: string): boolean {
    const origin = this.originOfImport(from, { specifier, name });
    const module = path.isAbsolute(origin.file) ? this.moduleOf(origin.file) : undefined;
    return !module || origin.name === ALL || ownExports(module.source).has(origin.name);
  }

  private read(file: string): Module | undefined {
    if (!isModule(file) || isInPackage(file) || this.isOutside(file)) return;
    try {
      return describeModule(this.sourceOf(file));
    } catch (error) {
      this.broken.set(file, (error as Error).message);
    }
  }

  private filesLike(from: string, pattern: string): string[] {
    const fixed = pattern.split(/\$\{|\*/)[0]!;
    const start = fixed.slice(0, fixed.lastIndexOf('/') + 1);
    const folder = start.startsWith('.')
      ? path.resolve(from, '..', start)
      : this.resolve.folder(from, start);
    if (!folder || isInPackage(folder) || !fs.existsSync(folder)) return [];
    return filesBelow(folder)
      .filter(isModule)
      .map((name) => path.join(folder, name));
  }
}

const isInPackage = (file: string) => file.split(path.sep).includes('node_modules');
