import { posix } from 'node:path';
import { PACKAGE_NAME } from '../files/package-name';
import { relativeImport } from '../files/paths';
import type { Files } from '../files/tree';
import { changeImports, pathOf } from './update/imports';

// A site takes the runtime from the package, or from i18n/runtime/ once it has ejected. Its own
// files differ only in those imports.

export const RUNTIME = 'i18n/runtime/';
export const RUNTIME_MANIFEST = `${RUNTIME}package.json`;

/** Each entry of the package, with the module that it is. Neither has an ending. */
export function entriesOf(runtime: Files): [entry: string, module: string][] {
  const { exports } = JSON.parse(runtime[RUNTIME_MANIFEST]!) as { exports: Record<string, string> };
  return Object.entries(exports).map(([entry, file]) => [
    posix.join(PACKAGE_NAME, entry),
    posix.join(RUNTIME, file).replace(/(\/index)?\.tsx?$/, ''),
  ]);
}

const mapFiles = (files: Files, change: (name: string, text: string) => string): Files =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(name, text)]));

export function fromPackage(files: Files, runtime: Files): Files {
  const entries = new Map(entriesOf(runtime).map(([entry, module]) => [module, entry]));
  return mapFiles(files, (name, text) =>
    changeImports(name, text, (specifier) => {
      const target = pathOf(specifier, name);
      if (!target?.startsWith(RUNTIME)) return;
      if (!entries.has(target)) throw new Error(`${name}  ${target} is no entry of the package.`);
      return entries.get(target);
    }),
  );
}

/** The module of an ejected runtime that an import of the package means, if it means one. */
export function ejectedModule(specifier: string, runtime: Files): string | undefined {
  return new Map(entriesOf(runtime)).get(specifier);
}

/** `placeOf` gives a file's path on the disk, where that is not its name. */
export function fromOwnRuntime(
  files: Files,
  runtime: Files,
  placeOf = (name: string) => name,
): Files {
  return mapFiles(files, (name, text) =>
    changeImports(name, text, (specifier) => {
      const module = specifier.startsWith(PACKAGE_NAME) && ejectedModule(specifier, runtime);
      return module ? relativeImport(placeOf(name), placeOf(module)) : undefined;
    }),
  );
}
