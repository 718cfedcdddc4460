import { splitKey } from '../../../i18n/runtime/catalog/syntax';
import { stringsOf } from '../../messages/keys-in-code';
import { placeOf, type Lookup, type Use } from '../../messages/uses';
import { Edits } from '../../source/edits';
import type { Node, Source } from '../../source/parse';
import { fieldOf, stringOf } from '../../source/values';
import { assertUtf8 } from '../extract/files';
import type { Project } from '../store/project';
import { fits, isPartOf, keysFor, splitName } from '../usage/names';
import { allNesting } from '../usage/nesting';
import type { Code } from '../usage/read-code';
import { isChoice, leavesOf, setNamespaces } from './hook-namespaces';
import type { Renaming } from './renaming';

/** Where the text of a string stands, or the start of `menu.${name}` and of `'menu.' + name`. */
function spanOfText({ text }: Source, leaf: Node, start: string) {
  const isWritten = /['"`]/.test(text[leaf.start]!) && text.startsWith(start, leaf.start + 1);
  return isWritten ? { start: leaf.start + 1, end: leaf.start + 1 + start.length } : undefined;
}

/** A key as one place asks for it. `name` has its namespace, and a `*` for what is made at run time. */
interface Asked {
  lookup: Lookup;
  leaf: Node;
  written: string;
  name: string;
  /** Whether the place may mean another namespace just as well. */
  isEither: boolean;
}

export class CodeRenamer {
  /** The uses that were changed, those that would break, and those that might. */
  changed = 0;
  readonly broken = new Set<string>();
  readonly unsure = new Set<string>();
  private readonly edits = new Map<Source, Edits>();
  /** The places that a hook has led to, each as its file and offset. */
  private readonly done = new Set<string>();
  private readonly nesting;
  /** What code can call the moving strings by. */
  private readonly oldNames;

  constructor(
    private readonly project: Project,
    private readonly code: Code,
    private readonly renaming: Renaming,
  ) {
    const { ns } = renaming.from;
    this.nesting = allNesting(project);
    this.oldNames = [...project.sources.get(ns)!.entries]
      .filter(([key]) => renaming.moves(`${ns}:${key}`))
      .flatMap(([, { path }]) => keysFor(path).map((key) => `${ns}:${key}`));
  }

  /** The new text of each module. */
  run(): Map<string, string> {
    for (const use of this.code.uses) this.renameIn(use);
    this.renameMentions();
    for (const [outer, inner] of this.nesting)
      if (this.reaches(inner) && !this.movesWhole(inner))
        this.broken.add(`${outer}  nests ${inner}, which would lose it`);
    for (const { file } of this.edits.keys()) assertUtf8(file);
    return new Map(Array.from(this.edits, ([{ file }, edits]) => [file, String(edits)]));
  }

  private editsOf(source: Source): Edits {
    return this.edits.get(source) ?? this.edits.set(source, new Edits(source)).get(source)!;
  }

  /** Whether a name or a pattern stands for any of the moving strings. */
  private reaches(name: string): boolean {
    return this.oldNames.some(fits(name));
  }

  /** Whether all that it stands for moves. */
  private movesWhole(name: string): boolean {
    const [start, ...rest] = name.split('*');
    return rest.length
      ? this.renaming.moves(`${start}x`) && start !== this.renaming.from.name
      : this.renaming.moves(name);
  }

  private askedBy({ namespaces, lookups, call }: Use): Asked[] {
    return lookups.flatMap((lookup) => {
      const choices = lookup.ns
        ? stringsOf(lookup.ns)
        : (namespaces?.slice(0, call && isChoice(call.node) ? undefined : 1) ?? ['*']);
      return leavesOf(lookup.node).flatMap((leaf) =>
        stringsOf(leaf).flatMap((written): Asked[] => {
          const key = lookup.prefix + written;
          if (this.project.sources.has(splitKey(key)[0] ?? ''))
            return [{ lookup, leaf, written, name: key, isEither: false }];
          const isEither = choices.length > 1 || choices[0] === '*';
          return choices.map((ns) => ({ lookup, leaf, written, name: `${ns}:${key}`, isEither }));
        }),
      );
    });
  }

  /** The namespaces that these names need, with those of all that they nest. */
  private namespacesFor(names: string[], nameAfter = (it: string) => it): Set<string> {
    const reached = new Set(names);
    for (const name of reached)
      for (const [outer, inner] of this.nesting)
        if (isPartOf(outer, name) || fits(name)(outer)) reached.add(inner);
    return new Set(Array.from(reached, (name) => splitName(nameAfter(name))[0]));
  }

  private renameIn(use: Use): void {
    const { from, to } = this.renaming;
    const asked = this.askedBy(use);
    const nameAfter = (name: string) =>
      this.movesWhole(name) ? to.name + name.slice(from.name.length) : name;
    const isOpen = use.keys.length > use.lookups.flatMap(({ node }) => stringsOf(node)).length;
    if (isOpen && (use.namespaces?.includes(from.ns) ?? true)) this.unsure.add(use.whyWhole!);

    const before = use.namespaces ?? [];
    const names = asked.map(({ name }) => name).filter((name) => !name.startsWith('*'));
    const [neededBefore, needed] = [
      this.namespacesFor(names),
      this.namespacesFor(names, nameAfter),
    ];
    const added = [...needed].filter((ns) => !before.includes(ns) && !neededBefore.has(ns));
    // A hook whose keys all leave goes with them.
    const leaves =
      !isOpen && neededBefore.has(from.ns) && !needed.has(from.ns) && needed.has(to.ns);
    const after = [
      ...new Set([...before.map((ns) => (leaves && ns === from.ns ? to.ns : ns)), ...added]),
    ];
    const isSet =
      String(after) !== String(before) && setNamespaces(use, after, (it) => this.editsOf(it));
    if (use.namespaces && added.length && !isSet)
      this.broken.add(`${use.place}  must also load ${added.join(' and ')}`);

    const [firstNs] = isSet ? after : before;
    const prefix = this.renamePrefix(use, asked, firstNs);
    for (const it of asked) {
      const place = placeOf(this.code.root, it.lookup.source, it.leaf);
      this.done.add(`${it.lookup.source.file} ${it.leaf.start}`);
      if (!this.reaches(it.name)) continue;
      if (!this.movesWhole(it.name) || it.isEither) {
        const isGuess = it.name.startsWith('*') || it.written === '*';
        (isGuess ? this.unsure : this.broken).add(
          `${place}  asks for ${it.name}${it.isEither ? ', or for another namespace' : ''}`,
        );
      } else if (!this.rewrite(it, nameAfter(it.name), prefix ?? it.lookup.prefix, firstNs))
        this.broken.add(`${place}  asks for ${it.name} in a way that cannot be rewritten`);
    }
  }

  /** A `keyPrefix` moves when all of its keys do. Gives the new one. */
  private renamePrefix(
    { call, namespaces }: Use,
    asked: Asked[],
    firstNs?: string,
  ): string | undefined {
    const { from, to, keyAfter } = this.renaming;
    const node =
      call?.node.type === 'CallExpression'
        ? fieldOf(call.node.arguments[1], 'keyPrefix')
        : undefined;
    const prefix = stringOf(node);
    const moves =
      prefix && namespaces?.[0] === from.ns && this.renaming.moves(`${from.ns}:${prefix}`);
    if (!moves || firstNs !== to.ns || asked.some(({ lookup }) => lookup.ns)) return;
    const edits = this.editsOf(call!.source);
    edits.replace(node!, edits.quote(keyAfter(prefix)));
    return `${keyAfter(prefix)}.`;
  }

  private rewrite(
    { lookup, leaf, written }: Asked,
    name: string,
    prefix: string,
    firstNs?: string,
  ): boolean {
    const [ns, key] = splitName(name);
    const isOwn = ns === (lookup.ns ? stringsOf(lookup.ns)[0] : firstNs);
    const now = isOwn ? key : name;
    if (!now.startsWith(prefix)) return false;
    const fixed = (it: string) => it.replace(/\*$/, '');
    return this.replaceText(lookup.source, leaf, fixed(written), fixed(now.slice(prefix.length)));
  }

  private replaceText(source: Source, leaf: Node, old: string, now: string): boolean {
    const span = spanOfText(source, leaf, old);
    if (old !== now && (!span || /['"`\\$&]/.test(now))) return false;
    if (old !== now) this.editsOf(source).replace(span!, now);
    this.changed++;
    return true;
  }

  /** `'shop:sold'` is that key wherever it stands, as in the error of a form. */
  private renameMentions(): void {
    const { from, to } = this.renaming;
    for (const { text, place, mayBeKey, at } of this.code.mentions) {
      if (mayBeKey && this.reaches(`${from.ns}:${text}`))
        this.unsure.add(`${place}  names "${text}"`);
      if (
        !text.startsWith(`${from.ns}:`) ||
        !this.reaches(text) ||
        (at && this.done.has(`${at.source.file} ${at.node.start}`))
      )
        continue;
      if (!this.movesWhole(text)) this.broken.add(`${place}  asks for ${text}`);
      else if (!at || !this.replaceText(at.source, at.node, from.name, to.name))
        this.unsure.add(`${place}  names ${text}`);
      else if (from.ns !== to.ns)
        this.unsure.add(`${place}  now names ${to.name}, so what shows it must load ${to.ns}`);
    }
  }
}
