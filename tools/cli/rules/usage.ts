import fs from 'node:fs';
import path from 'node:path';
import { nestedKeysIn } from '../../../i18n/runtime/catalog/syntax';
import { parseSource, walk } from '../../source/parse';
import { modulesBelow } from '../../source/site-code';
import { stringOf } from '../../source/values';
import type { Path } from '../store/catalog-file';
import type { Project } from '../store/project';

/** Whatever stands between two like quotes. */
const QUOTED = /(['"`])(?=((?:\\.|(?!\1)[^\\\n])*)\1)/g;

const quotedIn = (text: string) => Array.from(text.matchAll(QUOTED), (match) => match[2]!);

/** Every string in a module. A template has `${}` for each of its values. */
function stringsIn(file: string): string[] {
  const text = fs.readFileSync(file, 'utf8');
  // For the prose of MDX, and for a file with a syntax error. A false alarm costs more than a key
  // that is kept too long.
  const anythingQuoted = () => quotedIn(text);
  if (file.endsWith('.mdx')) return anythingQuoted();
  try {
    const { program, comments } = parseSource(file, text);
    // A comment may name a key that comes from data.
    const strings = comments.flatMap(({ value }) => quotedIn(value));
    walk(program, (node) => {
      if (node.type === 'TemplateLiteral')
        strings.push(node.quasis.map(({ value }) => value.cooked).join('${}'));
      else if (node.type === 'Literal') strings.push(stringOf(node) ?? '');
    });
    return strings;
  } catch {
    return anythingQuoted();
  }
}

/** `fields.${name}` and `'fields.' + name` stand for every key that they could make. */
function toPattern(literal: string): RegExp[] {
  const fixed = /^[\w.:-]+[._:]$/.test(literal) ? [literal, ''] : literal.split(/\$\{.*?\}/);
  if (fixed.length < 2 || !/[a-z]/i.test(fixed.join(''))) return [];
  return [new RegExp(`^${fixed.map((part) => part.replace(/[^\w\s]/g, '\\$&')).join('.+')}$`)];
}

/** The runtime's forms name keys too. In a site that has not ejected, they are beside this program. */
function packagedForms({ dir }: Project): string[] {
  const hasForms = fs.existsSync(path.join(dir, '../validation.ts'));
  return hasForms ? modulesBelow(path.join(import.meta.dirname, 'runtime/forms')) : [];
}

/** Reads the code under `root`, and gives a test for whether it may use a key. */
export function findUsage(root: string, project: Project): (ns: string, path: Path) => boolean {
  const literals = new Set([...modulesBelow(root), ...packagedForms(project)].flatMap(stringsIn));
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
