import { createHash } from 'node:crypto';
import path from 'node:path';
import { MagicString } from 'magic-string';
import { Edits } from '../source/edits';
import type { Module } from '../source/graph';
import { importDeclarations, specifiersIn } from '../source/imports';
import type { Analysis, ModuleNeeds, RouteNeeds, Wanted } from './analyse';
import { serverWrapper, wrapInPlace } from './wrap';

/** What the bundler gets in place of a file, as long as that has this hash. */
interface Planned {
  hash: string;
  code: string;
  /** For a client page: the copy that `code` imports, and where it must be written. */
  copy?: { file: string; code: string };
}

/** By each file's absolute path. */
export type Plan = Record<string, Planned>;

export const hashOf = (text: string): string =>
  createHash('sha256')
    .update(text.replace(/^\uFEFF/, ''))
    .digest('base64url');

export const copiesFolder = (runtime: string): string =>
  path.join(runtime, 'client-pages.generated');

export function relativeImport(from: string, target: string): string {
  return `./${path.relative(path.dirname(from), target).replaceAll(path.sep, '/')}`;
}

const importOf = ({ runtime }: Analysis, from: string, name: string) =>
  JSON.stringify(relativeImport(from, path.join(runtime, 'hooks', name)));

/** A module's code as it must be in another folder. */
function copyOf(
  original: string,
  code: string,
  { runtime }: Analysis,
): NonNullable<Planned['copy']> {
  const id = createHash('sha256')
    .update(path.relative(runtime, original))
    .digest('hex')
    .slice(0, 12);
  const file = path.join(copiesFolder(runtime), id + path.extname(original));
  const moved = new MagicString(code);
  for (const { text, start, end } of specifiersIn(original, code))
    if (text.startsWith('.'))
      moved.update(start, end, relativeImport(file, path.join(original, '..', text)));
  return {
    file,
    code: `/* eslint-disable */\n// @ts-nocheck -- A copy, made by the build.\n${moved}`,
  };
}

/** Takes our hook out of the module's imports, and gives the import that replaces it. */
function swapHook(
  edits: Edits,
  { imported, wrappers, needsExtras }: ModuleNeeds,
  analysis: Analysis,
): string {
  const { source } = edits;
  const lineBreaksOf = ({ start, end }: { start: number; end: number }) =>
    source.text.slice(start, end).replace(/[^\n]/g, '');
  for (const declaration of importDeclarations(source)) {
    const kept = declaration.specifiers.filter(
      ({ local }) => !imported.has(local.name) && !wrappers.has(local.name),
    );
    if (kept.length === declaration.specifiers.length) continue;
    const statements = kept.map((it) => {
      const code = source.text.slice(it.start, it.end);
      const isType = it.type === 'ImportSpecifier' && it.importKind === 'type';
      if (isType) return '';
      return `import ${it.type === 'ImportSpecifier' ? `{ ${code} }` : code} from ${declaration.source.raw};`;
    });
    edits.replace(declaration, statements.join('') + lineBreaksOf(declaration));
  }
  const names = [...imported].map(([local, name]) => `${name} as ${local}`);
  const copies = [...wrappers].map(([local, { ns, options, givesOnlyT }]) => {
    const args = [ns, options].map((it) => JSON.stringify(it) ?? 'undefined');
    return `\nfunction ${local}() { return useSmall$(${args})${givesOnlyT ? '.t' : ''}; }`;
  });
  if (copies.length) names.push('useTranslation as useSmall$');
  const hook = needsExtras ? 'shared-small-with-extras' : 'shared-small';
  return `import { ${names.join(', ')} } from ${importOf(analysis, source.file, hook)};${copies.join('')}`;
}

/** A selector that a star covers adds nothing. */
export function toLists(wanted: Wanted): Record<string, string[]> {
  const entries = [...wanted].map(([ns, selectors]) => [
    ns,
    selectors.has('*') ? ['*'] : [...selectors].sort(),
  ]);
  return Object.fromEntries(entries);
}

function planFile(module: Module, analysis: Analysis, route?: RouteNeeds): Planned {
  const { source } = module;
  const edits = new Edits(source);
  const added: string[] = [];
  const needs = analysis.modules.get(source.file);
  if (needs && isSmall(needs)) added.push(swapHook(edits, needs, analysis));

  const hash = hashOf(source.text);
  const edited = () => `${edits}\n${added.join('\n')}\n`;
  if (!route) return { hash, code: edited() };

  const messages = JSON.stringify({ small: toLists(route.small), full: toLists(route.full) });
  const call = (name: string) => `$withMessages(${name}, ${messages})`;
  const helper = `import { withMessages as $withMessages } from ${importOf(analysis, source.file, 'with-messages')};`;
  if (module.side !== 'client') {
    added.push(helper, wrapInPlace(edits, call));
    return { hash, code: edited() };
  }
  const copy = copyOf(source.file, edited(), analysis);
  const specifier = JSON.stringify(relativeImport(source.file, copy.file));
  return { hash, copy, code: `${helper}\n${serverWrapper(source, specifier, call)}\n` };
}

const isSmall = ({ uses, whyFull }: ModuleNeeds) => uses.length > 0 && !whyFull;

export function planEdits(analysis: Analysis): Plan {
  const routes = new Map(
    analysis.routes.filter((it) => it.small.size || it.full.size).map((it) => [it.file, it]),
  );
  const small = [...analysis.modules].filter(([, needs]) => isSmall(needs)).map(([file]) => file);
  const files = [...new Set([...routes.keys(), ...small])];
  return Object.fromEntries(
    files.map((file) => [
      file,
      planFile(analysis.graph.moduleOf(file)!, analysis, routes.get(file)),
    ]),
  );
}
