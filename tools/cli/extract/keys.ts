import path from 'node:path';
import type { Path } from '../store/catalog-file';
import type { Project } from '../store/project';

const SAYS_LITTLE = /^(src|app|components?|ui|lib|_.*|\(.*\)|\[.*\]|@.*)$/;

/** The namespace of a file, from the site's root: its route, or else its folder. */
export function namespaceFor(project: Project, file: string): string {
  const folders = path
    .dirname(file)
    .split(path.sep)
    .filter((it) => it !== '.');
  const telling = folders.filter((folder) => !SAYS_LITTLE.test(folder)).slice(0, 2);
  const general = folders.findLast((it) => /^(components?|ui|lib)$/.test(it));
  const fallback = general ?? (/^page\./.test(path.basename(file)) ? 'home' : 'app');
  const ns = (telling.join('-') || fallback).replace(/[^\p{L}\p{N}-]+/gu, '-').toLowerCase();
  const isUnfit = project.isIcu(ns) || project.config?.serverOnly?.includes(ns);
  return isUnfit ? `${ns}-text` : ns;
}

const MOST_WORDS = 5;
const MOST_LETTERS = 32;

/** `welcomeBackTo` for "Welcome back to …". A script with no Latin letters keeps its own. */
export function keyFor(words: string, language: string): string {
  const segments = [
    ...new Intl.Segmenter(language, { granularity: 'word' }).segment(words.replace(/['’]|%s/g, '')),
  ];
  const plain = segments
    .filter(({ isWordLike }) => isWordLike)
    .map(({ segment }) =>
      segment
        .normalize('NFD')
        .replace(/(?<=[a-z])\p{M}+/giu, '')
        .normalize('NFC'),
    )
    .map((word) => word.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]/gu, ''))
    .filter(Boolean);

  let key = '';
  for (const word of plain.slice(0, MOST_WORDS)) {
    if (key && key.length + word.length > MOST_LETTERS) break;
    // Where a script has no capitals to show a new word, and does have spaces, a hyphen does.
    const hasCase = word !== word.toUpperCase() || /^\d/.test(word);
    const joint = hasCase || !words.includes(' ') ? '' : '-';
    key += key ? joint + word.charAt(0).toUpperCase() + word.slice(1) : word;
  }
  return [...key].slice(0, MOST_LETTERS * 2).join('') || 'text';
}

/** The keys of the source catalogs, with the new ones that are not written yet. */
export class KeyBook {
  /** By namespace: the strings to add. */
  readonly added = new Map<string, [Path, string][]>();
  private readonly texts = new Map<string, Map<string, string>>();

  constructor(private readonly project: Project) {}

  /** The key of a message: the one that has that very text already, or else a new one. */
  keyOf(ns: string, wanted: string, forms: Record<string, string>, note: string): string {
    const texts = this.textsOf(ns);
    for (let number = 1; ; number++) {
      const key = number === 1 ? wanted : wanted + number;
      const related = [...texts.keys()].filter(
        (it) => it === key || it.startsWith(`${key}_`) || it.startsWith(`${key}.`),
      );
      const entries = Object.entries(forms).map(([ending, text]): [string, string] => [
        key + ending,
        text,
      ]);
      if (
        related.length === entries.length &&
        entries.every(([name, text]) => texts.get(name) === text)
      )
        return key;
      // `constructor` and the like are on every object.
      if (related.length || key in Object.prototype) continue;

      for (const [name, text] of entries) texts.set(name, text);
      const strings = entries.map(([name, text]): [Path, string] => [[name], text]);
      this.added.set(ns, [
        ...(this.added.get(ns) ?? []),
        ...strings,
        [[`@${key}`, 'description'], note],
      ]);
      return key;
    }
  }

  private textsOf(ns: string): Map<string, string> {
    if (!this.texts.has(ns)) {
      const entries = [...(this.project.sources.get(ns)?.entries ?? [])];
      this.texts.set(ns, new Map(entries.map(([key, { text }]) => [key, text])));
    }
    return this.texts.get(ns)!;
  }
}
