import fs from 'node:fs';
import { NESTING, nestedKeysIn, splitKey } from '../../../i18n/runtime/messages/syntax';
import { readCatalog } from '../store/catalog-file';
import { fileOf, type Project } from '../store/project';
import { splitName } from './names';

/** The name that `$t(written)` means in a message of `ns`. `Note: a` is a key. */
function nameOfNested(written: string, ns: string, project: Project): string {
  return project.sources.has(splitKey(written)[0] ?? '') ? written : `${ns}:${written}`;
}

/** This spares most files the parser. The zeros are those of UTF-16. */
export const mayNest = (file: string): boolean =>
  fs.existsSync(file) && /\$\0*t\0*\(|\\\0*u/.test(fs.readFileSync(file, 'latin1'));

/** Each `$t()` in any language: the name of its message, and the name that it nests. */
export function allNesting(project: Project): [outer: string, inner: string][] {
  return [project.source, ...project.targets].flatMap((locale) =>
    [...project.sources.keys()].flatMap((ns) => {
      const file = fileOf(project, locale, ns);
      if (!mayNest(file)) return [];
      return [...readCatalog(file).entries].flatMap(([key, { text }]) =>
        nestedKeysIn(text).map((written): [string, string] => [
          `${ns}:${key}`,
          nameOfNested(written.replace(/\{\{.*?\}\}/g, '*'), ns, project),
        ]),
      );
    }),
  );
}

/** A message that was in `oldNs` and is now in `newNs`, with each `$t()` led to where its key is now. */
export function withNewNesting(
  text: string,
  oldNs: string,
  newNs: string,
  rename: (name: string) => string,
  project: Project,
): string {
  return text.replace(NESTING, (whole, written: string) => {
    const before = nameOfNested(written, oldNs, project);
    const after = rename(before);
    const [ns, key] = splitName(after);
    if (after === before && (oldNs === newNs || written === before)) return whole;
    const now = ns === newNs ? key : after;
    return whole.replace(/(?<=^\$t\(\s*)\S[^]*/, (rest) => now + rest.slice(written.length));
  });
}
