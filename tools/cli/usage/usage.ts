import { splitKey } from '../../../i18n/runtime/messages/syntax';
import { listKeyOf } from '../store/catalog-file';
import { siteRootOf, type Project } from '../store/project';
import { readRecords, splitStateId } from '../store/state';
import { groupBy } from '../store/units';
import { fits, keysFor, splitName, withoutSuffixes } from './names';
import { allNesting } from './nesting';
import { readCode, type Code } from './read-code';

/** What the code does with the source's strings, each by its name. One in neither is unused. */
export class Usage {
  readonly used = new Set<string>();
  /** With the place that may use it, and why that is not sure. */
  readonly inDoubt = new Map<string, string>();
  /** By namespace, and then by each key that code can call them by. */
  private readonly strings = new Map<string, Map<string, string[]>>();

  constructor(private readonly project: Project) {
    for (const [ns, { entries }] of project.sources) {
      const pairs = [...entries].flatMap(([key, { path }]) =>
        keysFor(path).map((by) => [by, key] as const),
      );
      const groups = Array.from(
        groupBy(pairs, ([by]) => by),
        ([by, group]) => [by, group.map(([, key]) => `${ns}:${key}`)] as const,
      );
      this.strings.set(ns, new Map(groups));
    }
  }

  isUnused(name: string): boolean {
    return !this.used.has(name) && !this.inDoubt.has(name);
  }

  /** The strings that a key, or a pattern with `*`, stands for. */
  stringsAt(ns: string, key: string): string[] {
    const byKey = this.strings.get(ns) ?? new Map<string, string[]>();
    const keys = key.includes('*') ? [...byKey.keys()].filter(fits(key)) : [key];
    return keys.flatMap((it) => byKey.get(it) ?? []);
  }

  /** The source's strings for a key of any language, which may have more forms than the source. */
  stringsBehind(ns: string, key: string): string[] {
    return (
      withoutSuffixes(key)
        .map((it) => this.stringsAt(ns, it))
        .find((it) => it.length) ?? []
    );
  }

  mark(ns: string, key: string, doubt?: string): void {
    for (const name of this.stringsAt(ns, key)) {
      if (!doubt) this.used.add(name);
      else if (!this.inDoubt.has(name)) this.inDoubt.set(name, doubt);
    }
  }

  /** For a key with its namespace before it. */
  markName(name: string, doubt?: string): void {
    const [ns, key] = splitKey(name);
    if (ns) this.mark(ns, key, doubt);
  }

  markCode({ uses, mentions, handedOn }: Code): void {
    const all = [...this.project.sources.keys()];
    for (const { namespaces, keys, place, whyWhole, isInAny } of uses) {
      for (const key of keys) {
        const doubt = !namespaces ? `${place}  its namespace is not written out` : undefined;
        const isWhole = whyWhole && key.endsWith('*');
        // A key that is made at run time may start with any of the hook's namespaces.
        const reachesAll = isInAny || key === '*';
        for (const ns of namespaces?.slice(0, reachesAll ? undefined : 1) ?? all)
          this.mark(ns, key, isWhole ? whyWhole : doubt);
        this.markName(key);
      }
    }
    for (const { text, place, mayBeKey } of mentions) {
      this.markName(text);
      if (!mayBeKey) continue;
      for (const ns of all)
        this.mark(ns, text, `${place}  may ask for it, in a way that cannot be followed`);
    }
    for (const [pattern, place] of handedOn)
      for (const ns of all.filter(fits(pattern)))
        this.mark(ns, '*', `${place}  hands on the whole namespace`);
  }

  /** What a kept message nests is kept. A list is kept whole, or its items would move up. */
  markWhatIsNeeded(): void {
    const nesting = allNesting(this.project);
    const lists = [...this.project.sources].flatMap(([ns, { entries }]) =>
      Array.from(entries).flatMap(([key, { path }]) => {
        const list = listKeyOf(path);
        return list === undefined ? [] : [[`${ns}:${key}`, `${ns}:${list}`] as const];
      }),
    );
    // By the string that needs it. What nests from a key that the source lacks is needed at once.
    const pairs = [...nesting, ...lists].flatMap(([outer, inner]) => {
      const behind = this.stringsBehind(...splitName(outer));
      if (!behind.length) this.markName(inner);
      return behind.map((name) => ({ name, inner }));
    });
    const needs = groupBy(pairs, ({ name }) => name);
    // A Set and a Map also come to the entries that are added on the way.
    const follow = (names: Iterable<string>, doubtOf: (name: string) => string | undefined) => {
      const done = new Set<string>();
      for (const name of names)
        for (const { inner } of needs.get(name) ?? []) {
          if (!done.has(inner)) this.markName(inner, doubtOf(name));
          done.add(inner);
        }
    };
    follow(this.used, () => undefined);
    follow(this.inDoubt.keys(), (name) => this.inDoubt.get(name));
  }
}

/** The folder of a project's code, if it is known. */
export const codeFolderOf = (project: Project, given?: string): string | undefined =>
  given ?? (project.config && siteRootOf(project));

export function findUsage(folder: string, project: Project): Usage {
  const usage = new Usage(project);
  usage.markCode(readCode(folder, project));
  // A key whose "unused" was accepted is one that its owner knows to be in use.
  for (const id of readRecords(project.dir).accepted.keys())
    if (id.startsWith('unused ')) usage.markName(splitStateId(id)[1]);
  usage.markWhatIsNeeded();
  return usage;
}
