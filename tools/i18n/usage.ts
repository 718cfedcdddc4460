import fs from 'node:fs';
import path from 'node:path';
import { nestedKeysIn } from '../../i18n/catalog/syntax';
import type { Path } from './catalog-file';
import type { Project } from './project';

const NOT_THE_SITE = /^(\.|node_modules$|e2e$|tools$|bench$)|\.(test|spec|generated)\b/;
// Whatever stands between two like quotes. That finds too much, never too little: a false alarm
// costs more than a key that is kept too long.
const QUOTED = /(['"`])(?=((?:\\.|(?!\1)[^\\\n])*)\1)/g;

function* codeFiles(dir: string): Generator<string> {
  for (const entry of fs.readdirSync(dir, { withFileTypes: true })) {
    if (NOT_THE_SITE.test(entry.name)) continue;
    if (entry.isDirectory()) yield* codeFiles(path.join(dir, entry.name));
    else if (/\.([cm]?[jt]sx?|mdx)$/.test(entry.name)) yield path.join(dir, entry.name);
  }
}

/** `fields.${name}` and `'fields.' + name` stand for every key that they could make. */
function toPattern(literal: string): RegExp[] {
  const fixed = /^[\w.:-]+[._:]$/.test(literal) ? [literal, ''] : literal.split(/\$\{.*?\}/);
  if (fixed.length < 2 || !/[a-z]/i.test(fixed.join(''))) return [];
  return [new RegExp(`^${fixed.map((part) => part.replace(/[^\w\s]/g, '\\$&')).join('.+')}$`)];
}

/** Reads the code under `root`, and gives a test for whether it may use a key. */
export function findUsage(root: string, project: Project): (ns: string, path: Path) => boolean {
  const literals = new Set<string>();
  for (const file of codeFiles(root)) {
    for (const [, , literal] of fs.readFileSync(file, 'utf8').matchAll(QUOTED))
      literals.add(literal!.replace(/\\(.)/g, '$1'));
  }
  for (const [ns, { entries }] of project.sources) {
    for (const { text } of entries.values()) {
      for (const key of nestedKeysIn(text)) {
        const nested = key.replace(/\{\{.*?\}\}/g, '${}');
        literals.add(nested).add(`${ns}:${nested}`);
      }
    }
  }
  const patterns = [...literals].flatMap(toPattern);
  const isNamed = (name: string) =>
    literals.has(name) || patterns.some((pattern) => pattern.test(name));

  return (ns, keyPath) => {
    // Code names a list or group for all that is in it, and a key without its plural or context.
    const names = keyPath.map((_, index) => keyPath.slice(0, index + 1).join('.'));
    while (/._[^_.]+$/.test(names.at(-1)!)) names.push(names.at(-1)!.replace(/_[^_.]+$/, ''));
    return names.some(
      (name) => isNamed(`${ns}:${name}`) || ((ns === 'common' || isNamed(ns)) && isNamed(name)),
    );
  };
}
