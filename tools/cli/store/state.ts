import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { readJson } from '../../config/read';
import { inOrderOf, placeAmong } from './order';
import type { Project } from './project';

const VERSION = 1;

/** `<locale>/<namespace>:<key>` to `<source hash> <translation hash>`, and then any marks. */
export type State = Map<string, string>;

/** What state.json holds, each part in the order of its lines. */
export interface Records {
  strings: State;
  /** `<rule> <locale>/<namespace>:<key>` to a hash of the finding that was accepted. */
  accepted: Map<string, string>;
  /** An old `<namespace>:<key>` to today's, for the files that are out with translators. */
  renamed: Map<string, string>;
}

export const stateFile = (dir: string): string => path.join(dir, 'state.json');
export const stateId = (locale: string, ns: string, key: string): string =>
  `${locale}/${ns}:${key}`;

/** Splits an id at its namespace: `sv/` and `home:title`. */
export function splitStateId(id: string): [start: string, name: string] {
  const at = id.indexOf('/') + 1;
  return [id.slice(0, at), id.slice(at)];
}

export const hash = (text: string): string =>
  createHash('sha256').update(text).digest('hex').slice(0, 8);

export function readRecords(dir: string): Records {
  const file = stateFile(dir);
  const json = Object(fs.existsSync(file) ? readJson(file) : { version: VERSION });
  if (json.version !== VERSION)
    throw new Error(
      `${file}  version: found ${json.version}, but these tools read version ${VERSION}.`,
    );
  const part = (name: keyof Records) =>
    new Map(Object.entries(json[name] ?? {}).map(([id, value]) => [id, String(value)]));
  return { strings: part('strings'), accepted: part('accepted'), renamed: part('renamed') };
}

export const readState = (dir: string): State => readRecords(dir).strings;

export function formatState(strings: State, others: Partial<Records> = {}): string {
  const filled = Object.entries(others).filter(([, part]) => part.size);
  const parts = [...filled, ['strings', strings] as const].map(([name, part]) => [
    name,
    Object.fromEntries(part),
  ]);
  return `${JSON.stringify({ version: VERSION, ...Object.fromEntries(parts) }, null, 2)}\n`;
}

/**
 * The state file, with these parts replaced. No line moves, and a new one goes where the source
 * catalog has its key, so the file merges whenever the catalogs do.
 */
export function stateEntry(project: Project, changes: Partial<Records>): [string, string] {
  const before = readRecords(project.dir);
  const model = project.targets
    .toSorted()
    .flatMap((locale) =>
      [...project.sources].flatMap(([ns, { entries }]) =>
        Array.from(entries.keys(), (key) => stateId(locale, ns, key)),
      ),
    );
  function inOrder(name: keyof Records): State {
    const part = changes[name] ?? before[name];
    const kept = [...before[name].keys()].filter((id) => part.has(id));
    const following = placeAmong(new Set(kept), inOrderOf(model, [...part.keys()]));
    const ids = [following.get(undefined)!, ...kept.map((id) => [id, ...following.get(id)!])];
    return new Map(ids.flat().map((id) => [id, part.get(id)!]));
  }
  const others = { accepted: inOrder('accepted'), renamed: inOrder('renamed') };
  return [stateFile(project.dir), formatState(inOrder('strings'), others)];
}

interface Marks {
  machine?: boolean;
  /** A person has left the translation as the source has it, on purpose. */
  same?: boolean;
  /** A translator or a reviewer has marked it as not finished. */
  review?: boolean;
}

export function stamp(source: string, text: string, marks: Marks = {}): string {
  const names = (['machine', 'same', 'review'] as const).filter((name) => marks[name]);
  return [hash(source), hash(text), ...names].join(' ');
}

export interface Standing extends Required<Marks> {
  /** False for a translation written or edited by hand since the last record. It counts as current. */
  tracked: boolean;
  outdated: boolean;
  /** For an outdated one: the hash of the source text that it translates. */
  oldSourceHash?: string;
}

export function standing(record: string | undefined, source: string, text: string): Standing {
  const [sourceHash, textHash, ...marks] = record?.split(' ') ?? [];
  const tracked = Boolean(record && text) && textHash === hash(text);
  const outdated = tracked && sourceHash !== hash(source);
  return {
    tracked,
    outdated,
    oldSourceHash: outdated ? sourceHash : undefined,
    review: tracked && marks.includes('review'),
    machine: tracked && marks.includes('machine'),
    same: tracked && marks.includes('same'),
  };
}
