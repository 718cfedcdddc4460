import crypto from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { readJson } from '../../config/read';
import { readIfThere } from '../../files/read';
import { placeAmong, placesIn, sortedBy } from './order';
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

export const hash = (text: string): string => crypto.hash('sha256', text).slice(0, 8);

function parseRecords(file: string): Records {
  const json = Object(fs.existsSync(file) ? readJson(file) : { version: VERSION });
  if (json.version !== VERSION)
    throw new Error(
      `${file}  version: found ${json.version}, but these tools read version ${VERSION}.`,
    );
  function part(name: keyof Records): Map<string, string> {
    const records = new Map<string, string>();
    // Not `Object.entries`, which is several times slower on an object of this size.
    for (const id in json[name] ?? {}) records.set(id, String(json[name][id]));
    return records;
  }
  return { strings: part('strings'), accepted: part('accepted'), renamed: part('renamed') };
}

/** A command asks for them several times, and a large file takes long to parse. */
let lastRead: { bytes?: Buffer; records: Records } | undefined;

export function readRecords(dir: string): Records {
  const bytes = readIfThere(stateFile(dir));
  if (!bytes || !lastRead?.bytes?.equals(bytes))
    lastRead = { bytes, records: parseRecords(stateFile(dir)) };
  const { strings, accepted, renamed } = lastRead.records;
  return { strings: new Map(strings), accepted: new Map(accepted), renamed: new Map(renamed) };
}

export const readState = (dir: string): State => readRecords(dir).strings;

export function formatState(strings: State, others: Partial<Records> = {}): string {
  const filled = Object.entries(others).filter(([, part]) => part.size);
  const blocks = [...filled, ['strings', strings] as const].map(([name, part]) => {
    const lines = Array.from(
      part,
      ([id, value]) => `    ${JSON.stringify(id)}: ${JSON.stringify(value)}`,
    );
    return `  "${name}": ${lines.length ? `{\n${lines.join(',\n')}\n  }` : '{}'}`;
  });
  return `{\n  "version": ${VERSION},\n${blocks.join(',\n')}\n}\n`;
}

/**
 * The state file, with these parts replaced. No line moves, and a new one goes where the source
 * catalog has its key, so the file merges whenever the catalogs do.
 */
export function stateEntry(project: Project, changes: Partial<Records>): [string, string] {
  const before = readRecords(project.dir);
  const locales = project.targets.toSorted();
  const placeInSource = placesIn(
    [...project.sources].flatMap(([ns, { entries }]) =>
      Array.from(entries.keys(), (key) => `${ns}:${key}`),
    ),
  );
  function placeOf(family: string): number {
    const [start, name] = splitStateId(family);
    const at = locales.indexOf(start.slice(0, -1));
    return at < 0 ? Infinity : at * 2 ** 32 + placeInSource(name);
  }

  function inOrder(name: keyof Records): State {
    const part = changes[name] ?? before[name];
    const kept = [...before[name].keys()].filter((id) => part.has(id));
    const hasNew = kept.length < part.size;
    const following = hasNew && placeAmong(before[name], sortedBy(placeOf, [...part.keys()]));
    const ordered: State = new Map();
    for (const id of [undefined, ...kept]) {
      if (id !== undefined) ordered.set(id, part.get(id)!);
      for (const next of (following && following.get(id)) || []) ordered.set(next, part.get(next)!);
    }
    return ordered;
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
