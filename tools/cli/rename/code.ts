import { splitKey } from '../../../i18n/runtime/messages/syntax';
import { leavesOf, stringsOf } from '../../messages/keys-in-code';
import { placeOf, type Lookup, type Use } from '../../messages/use-reader';
import { Edits } from '../../source/edits';
import type { Node, Source } from '../../source/parse';
import { fieldOf, stringOf } from '../../source/values';
import { assertUtf8 } from '../extract/files';
import type { Project } from '../store/project';
import { fits, isPartOf, keysFor, splitName } from '../usage/names';
import { allNesting } from '../usage/nesting';
import type { Code } from '../usage/read-code';
import { isChoice, setNamespaces } from './hook-namespaces';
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
  /** Strings that are spelt like the key, and that no `t` can be given. */
  readonly leftAlone = new Set<string>();
  private readonly edits = new Map<Source, Edits>();
  /** What each key in the code must become. A helper may serve hooks that disagree on that. */
  private readonly outcomes = new Map<Node, string>();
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
    const handedOn = this.code.handedOn;
    const place = handedOn.get(this.renaming.from.ns) ?? handedOn.get('*');
    if (place) this.unsure.add(`${place}  hands on the whole namespace`);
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
      const mayBeAny = lookup.hasUnreadOptions || (call && isChoice(call.node));
      return leavesOf(lookup.node).flatMap((leaf) =>
        stringsOf(leaf).flatMap((written): Asked[] => {
          // A key that is made at run time may start with any of the hook's namespaces.
          const own = namespaces?.slice(0, mayBeAny || written === '*' ? undefined : 1) ?? ['*'];
          const choices = lookup.ns ? stringsOf(lookup.ns) : own;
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
    if (isOpen && (use.namespaces?.includes(from.ns) ?? true))
      this.unsure.add(use.whyWhole ?? `${use.place}  cannot be followed`);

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
    if ((isSet || prefix) && use.isTypedElsewhere)
      this.broken.add(`${use.place}  hands its t to a function whose type must change too`);
    for (const it of asked) {
      const place = placeOf(this.code.root, it.lookup.source, it.leaf);
      if (!this.reaches(it.name)) this.agreeOn(it, it.written);
      else if (!this.movesWhole(it.name) || it.isEither) {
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
    { call, namespaces, prefixAt }: Use,
    asked: Asked[],
    firstNs?: string,
  ): string | undefined {
    const { from, to, keyAfter } = this.renaming;
    const node =
      call?.node.type === 'CallExpression'
        ? fieldOf(call.node.arguments[1], 'keyPrefix')
        : prefixAt?.node;
    const prefix = stringOf(node);
    const moves =
      prefix && namespaces?.[0] === from.ns && this.renaming.moves(`${from.ns}:${prefix}`);
    if (!moves || firstNs !== to.ns || asked.some(({ lookup }) => lookup.ns)) return;
    const edits = this.editsOf((call ?? prefixAt)!.source);
    edits.replace(node!, edits.quote(keyAfter(prefix)));
    return `${keyAfter(prefix)}.`;
  }

  private rewrite(asked: Asked, name: string, prefix: string, firstNs?: string): boolean {
    const { lookup, leaf, written } = asked;
    const [ns, key] = splitName(name);
    const isOwn = ns === (lookup.ns ? stringsOf(lookup.ns)[0] : firstNs);
    const now = isOwn ? key : name;
    if (!now.startsWith(prefix)) return false;
    this.agreeOn(asked, now.slice(prefix.length));
    const fixed = (it: string) => it.replace(/\*$/, '');
    return this.replaceText(lookup.source, leaf, fixed(written), fixed(now.slice(prefix.length)));
  }

  private agreeOn({ lookup, leaf, written }: Asked, now: string): void {
    const outcome = now === written ? '' : now;
    if ((this.outcomes.get(leaf) ?? outcome) !== outcome)
      this.broken.add(
        `${placeOf(this.code.root, lookup.source, leaf)}  asks for "${written}" in more than one namespace`,
      );
    this.outcomes.set(leaf, outcome);
  }

  private replaceText(source: Source, leaf: Node, old: string, now: string): boolean {
    const span = spanOfText(source, leaf, old);
    if (old !== now && (!span || /['"`\\$&]/.test(now))) return false;
    if (old !== now) this.editsOf(source).replace(span!, now);
    this.changed++;
    return true;
  }

  /** A string that no hook leads to changes only if it is sure to be the key of a form's error. */
  private renameMentions(): void {
    const { from, to } = this.renaming;
    for (const { text, place, mayBeKey, role, at } of this.code.mentions) {
      const hasNamespace = text.startsWith(`${from.ns}:`);
      const name = hasNamespace ? text : mayBeKey && `${from.ns}:${text}`;
      if (role === 'comment' || !name || !this.reaches(name)) continue;
      if (role === 'key') {
        const isDone =
          this.movesWhole(text) && this.replaceText(at!.source, at!.node, from.name, to.name);
        if (!isDone) this.broken.add(`${place}  asks for ${text}`);
      } else if (mayBeKey || role === 'error') this.unsure.add(`${place}  names "${text}"`);
      else this.leftAlone.add(`${place}  "${text}" reaches no t, so it stays`);
    }
  }
}
