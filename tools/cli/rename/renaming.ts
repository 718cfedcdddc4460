import { parsePlural } from '../../../i18n/runtime/messages/plurals';
import { listKeyOf, type Entry } from '../store/catalog-file';
import { NAMESPACE_NAME, type Project } from '../store/project';
import { isPartOf, splitName } from '../usage/names';

/** What i18next, a note or `$t()` would read as something else. */
const UNFIT_KEY = /[:(),*{}\p{Cc}]|(^|\.)(@|\.|$|\s|(__proto__|constructor|prototype)(\.|$))|\s$/u;

function named(name: string) {
  const [ns, key] = splitName(name);
  return { name, ns, key };
}

/** One key or group that gets a new name. Making one checks that it can. */
export class Renaming {
  readonly from;
  readonly to;
  /** Keys that only look like its contexts, such as `title_short` beside `title`. They stay. */
  readonly staying = new Set<string>();

  constructor(project: Project, from: string, to: string) {
    this.from = named(from);
    this.to = named(to);
    const entries = project.sources.get(this.from.ns)?.entries ?? new Map<string, Entry>();
    const moved = [...entries].filter(([key]) => isPartOf(key, this.from.key));
    if (!moved.length) throw new Error(`There is no ${from} in ${project.source}.`);
    if (from === to) throw new Error(`${from} has that name already.`);

    const isInList = ({ path }: Entry) =>
      path.some(
        (part, at) =>
          typeof part === 'number' && path.slice(0, at).join('.').length < this.from.key.length,
      );
    if (moved.some(([, entry]) => isInList(entry)))
      throw new Error(`${from} is inside a list, whose items have no names. Rename the list.`);
    const stem = parsePlural(this.from.key)?.stem;
    if (stem && entries.has(`${stem}_other`))
      throw new Error(`${from} is one form of a plural. Rename ${this.from.ns}:${stem}.`);
    if (!NAMESPACE_NAME.test(this.to.ns) || UNFIT_KEY.test(this.to.key) || parsePlural(this.to.key))
      throw new Error(
        `"${to}" cannot be a key. Use letters, digits and dots, and no plural suffix.`,
      );
    for (const field of ['icu', 'serverOnly'] as const) {
      const has = ({ ns }: { ns: string }) => project.config?.[field]?.includes(ns) ?? false;
      if (has(this.from) !== has(this.to))
        throw new Error(
          `Only one of ${this.from.ns} and ${this.to.ns} is in "${field}" of config.json. List both, or neither.`,
        );
    }
  }

  moves = (name: string): boolean =>
    isPartOf(name, this.from.name) && ![...this.staying].some((it) => isPartOf(name, it));

  keyAfter = (key: string): string => this.to.key + key.slice(this.from.key.length);

  nameAfter = (name: string): string =>
    this.moves(name) ? this.to.name + name.slice(this.from.name.length) : name;

  /** Stops if a catalog has something at the new name, or a text where that needs a group. */
  assertFree(file: string, ns: string, entries: Map<string, Entry>): void {
    if (ns !== this.to.ns) return;
    for (const [key, { line, path }] of entries) {
      if (this.moves(`${ns}:${key}`)) continue;
      const whole = listKeyOf(path) ?? key;
      if (isPartOf(key, this.to.key) || this.to.key.startsWith(`${whole}.`))
        throw new Error(
          `${file}:${line}  ${key} is in the way of ${this.to.name}. Nothing is overwritten: choose another name.`,
        );
    }
  }
}
