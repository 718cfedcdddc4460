import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { readJson } from '../../config';

const VERSION = 1;

/** `<locale>/<namespace>:<key>` to `<source hash> <translation hash>`, then ` machine` if so made. */
export type State = Map<string, string>;

export const stateFile = (dir: string): string => path.join(dir, 'state.json');
export const stateId = (locale: string, ns: string, key: string): string =>
  `${locale}/${ns}:${key}`;

const hash = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 8);

export function readState(dir: string): State {
  const file = stateFile(dir);
  if (!fs.existsSync(file)) return new Map();
  const { version, strings } = Object(readJson(file)) as {
    version?: unknown;
    strings?: Record<string, unknown>;
  };
  if (version !== VERSION)
    throw new Error(`${file}  version: found ${version}, but these tools read version ${VERSION}.`);
  const state: State = new Map();
  for (const id in strings) state.set(id, String(strings[id]));
  return state;
}

/** Sorted, and a line for each string, so that two branches seldom conflict. */
export function formatState(state: State): string {
  const strings = Object.fromEntries([...state].sort(([a], [b]) => (a < b ? -1 : 1)));
  return `${JSON.stringify({ version: VERSION, strings }, null, 2)}\n`;
}

export const stamp = (source: string, text: string, machine: boolean): string =>
  `${hash(source)} ${hash(text)}${machine ? ' machine' : ''}`;

export interface Standing {
  /** False for a translation written or edited by hand since the last record. It counts as current. */
  tracked: boolean;
  outdated: boolean;
  machine: boolean;
}

export function standing(record: string | undefined, source: string, text: string): Standing {
  const [sourceHash, textHash, machine] = record?.split(' ') ?? [];
  const tracked = Boolean(record && text) && textHash === hash(text);
  return {
    tracked,
    outdated: tracked && sourceHash !== hash(source),
    machine: tracked && Boolean(machine),
  };
}
