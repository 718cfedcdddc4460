import path from 'node:path';
import type { Path } from '../store/catalog-file';
import type { Project } from '../store/project';

const SAYS_LITTLE = /^(src|app|components?|ui|lib|_.*|\(.*\)|\[.*\]|@.*)$/;

/** The namespace of a file, from the site's root: its route, or else its folder. */
export function namespaceFor(project: Project, file: string): string {
  const folders = path
    .dirname(file)
    .split(path.sep)
    .filter((it) => !/^(\.\.?|packages)$/.test(it));
  const telling = folders.filter((folder) => !SAYS_LITTLE.test(folder)).slice(0, 2);
  const general = folders.findLast((it) => /^(components?|ui|lib)$/.test(it));
  const fallback = general ?? (/^page\./.test(path.basename(file)) ? 'home' : 'app');
  const ns = (telling.join('-') || fallback).replace(/[^\p{L}\p{N}-]+/gu, '-').toLowerCase();
  // Some file systems take about.json for About.json.
  const isTaken = [...project.sources.keys()].some((it) => it !== ns && it.toLowerCase() === ns);
  const isUnfit = isTaken || project.isIcu(ns) || project.config?.serverOnly?.includes(ns);
  return isUnfit ? `${ns}-text` : ns;
}

const MOST_WORDS = 5;
const MOST_LETTERS = 32;

/** `of` says nothing by itself, so such a message is named with its values: `pageOfPageCount`. */
export function keyForMessage(words: string, message: string, language: string): string {
  const key = keyFor(words, language);
  const withValues = message.replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
  return /^(and|at|by|for|from|in|of|on|or|to|[a-z])$/.test(key)
    ? keyFor(withValues, language)
    : key;
}

const segmenters: Record<string, Intl.Segmenter> = {};

/** `welcomeBackTo` for "Welcome back to …". A script with no Latin letters keeps its own. */
export function keyFor(words: string, language: string): string {
  segmenters[language] ??= new Intl.Segmenter(language, { granularity: 'word' });
  const segments = [...segmenters[language].segment(words.replace(/['’]|%s|\((?=s\))/g, ''))];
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
  /** By namespace, and then by how their keys start: `item` for `item_one` and for `item.name`. */
  private readonly texts = new Map<string, Map<string, Map<string, string>>>();

  constructor(private readonly project: Project) {}

  /** The key of a message: the one that has that very text already, or else a new one. */
  keyOf(ns: string, wanted: string, forms: Record<string, string>, note: string): string {
    const entries = Object.entries(forms);
    const isSame = (key: string, related: Map<string, string>) =>
      related.size === entries.length &&
      entries.every(([ending, text]) => related.get(key + ending) === text);
    const key = this.freeKey(ns, wanted, isSame);
    if (this.relatedTo(ns, key).size) return key;
    for (const [ending, text] of entries) this.add(ns, [key + ending], text);
    this.add(ns, [`@${key}`, 'description'], note);
    return key;
  }

  /** The key of a group whose members are looked up by a value. */
  groupOf(ns: string, wanted: string): string {
    return this.freeKey(ns, wanted, (key, related) =>
      [...related.keys()].every((it) => it.startsWith(`${key}.`)),
    );
  }

  /** Gives a group a member that is named after its text. Says whether that is new. */
  addMember(ns: string, group: string, text: string, note: string): boolean {
    if (this.relatedTo(ns, group).has(`${group}.${text}`)) return false;
    this.add(ns, [group, text], text);
    this.add(ns, [group, `@${text}`, 'description'], note);
    return true;
  }

  private freeKey(
    ns: string,
    wanted: string,
    fits: (key: string, related: Map<string, string>) => boolean,
  ): string {
    for (let number = 1; ; number++) {
      const key = number === 1 ? wanted : wanted + number;
      const related = this.relatedTo(ns, key);
      // `constructor` and the like are on every object.
      if (related.size ? fits(key, related) : !(key in Object.prototype)) return key;
    }
  }

  private add(ns: string, path: string[], text: string): void {
    if (!this.added.has(ns)) this.added.set(ns, []);
    this.added.get(ns)!.push([path, text]);
    const key = path.join('.');
    if (!path.some((it) => it[0] === '@')) this.relatedTo(ns, key).set(key, text);
  }

  private relatedTo(ns: string, key: string): Map<string, string> {
    if (!this.texts.has(ns)) {
      this.texts.set(ns, new Map());
      for (const [name, { text }] of this.project.sources.get(ns)?.entries ?? [])
        this.relatedTo(ns, name).set(name, text);
    }
    const [texts, start] = [this.texts.get(ns)!, key.split(/[._]/)[0]!];
    return texts.get(start) ?? texts.set(start, new Map()).get(start)!;
  }
}
