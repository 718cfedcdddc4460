import fs from 'node:fs';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { sizeFault } from '../../../i18n/runtime/messages/limits';
import { decode } from '../../files/decode';
import { readBytes, readIfThere } from '../../files/read';
import { commonJsonFault } from '../../config/json-faults';
import { MAX_DEPTH } from './text-file';

export type Path = (string | number)[];

/** The key of the outermost list that a string is in, if it is in one. */
export function listKeyOf(path: Path): string | undefined {
  const at = path.findIndex((part) => typeof part === 'number');
  return at > 0 ? path.slice(0, at).join('.') : undefined;
}

export interface Entry {
  path: Path;
  text: string;
  line: number;
}

export interface Problem {
  rule: string;
  message: string;
  severity?: 'warning';
  key?: string;
  line?: number;
}

export interface CatalogFile {
  file: string;
  /** By key. A key is its path joined with dots, and is never split again. */
  entries: Map<string, Entry>;
  /** The description in each `@key`. */
  notes: Map<string, string>;
  /** Each `@key` that is a plain text, or holds no `description`. It may have been meant as a message. */
  loneNotes: { key: string; about: string; line: number }[];
  problems: Problem[];
  /** True if the file could not be read to its end. */
  broken: boolean;
}

class Unreadable extends Error {
  constructor(
    message: string,
    readonly line?: number,
    readonly rule?: string,
  ) {
    super(message);
  }
}

function addNote(
  { notes, loneNotes }: CatalogFile,
  path: Path,
  at: number,
  text: string,
  line: number,
): void {
  const field = path.slice(at + 1).join();
  const key = [...path.slice(0, at), String(path[at]).slice(1)].join('.');
  if (field === '' || field === 'description') notes.set(key, text);
  if (field !== 'description' && !String(path[at]).startsWith('@@'))
    loneNotes.push({ key: path.join('.'), about: key, line });
}

/** Reads JSON with a line for each string, and with the faults that `JSON.parse` would hide. */
export function parseCatalog(text: string, catalog: CatalogFile): void {
  const { entries, problems } = catalog;
  const open: Set<string>[] = [];
  const duplicate = (key: string, line: number) => {
    if (problems.at(-1)?.key === key && problems.at(-1)?.rule === 'duplicate-key') return;
    problems.push({
      rule: 'duplicate-key',
      key,
      line,
      message: 'is in this file twice. Keep one.',
    });
  };
  const enter = (_offset: number, _length: number, line: number) => {
    if (open.push(new Set()) > MAX_DEPTH)
      throw new Unreadable(`is nested deeper than ${MAX_DEPTH} levels.`, line + 1);
  };
  const refuseCommonFault = () => {
    const fault = commonJsonFault(text);
    if (fault) throw new Unreadable(fault.message, fault.line);
  };
  if (text.startsWith('<<<<<<<')) refuseCommonFault();
  if (!/^\s*(\{|\/[/*])/.test(text))
    throw new Unreadable('must hold a JSON object, such as {}.', 1);

  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, _offset, _length, line, _column, parent) {
        const key = () => [...parent(), name].join('.');
        if (open.at(-1)!.has(name)) duplicate(key(), line + 1);
        open.at(-1)!.add(name);
        if (name !== '__proto__') return;
        problems.push({
          rule: 'reserved-key',
          key: key(),
          line: line + 1,
          message: 'is ignored: JavaScript reserves this name. Rename it.',
        });
      },
      onLiteralValue(value: unknown, _offset, _length, line, _column, getPath) {
        const path = getPath();
        const key = path.join('.');
        const note = path.findIndex((part) => String(part).startsWith('@'));
        if (note >= 0)
          return typeof value === 'string'
            ? addNote(catalog, path, note, value, line + 1)
            : undefined;
        if (path.includes('__proto__')) return;
        if (entries.has(key) && String(entries.get(key)!.path) !== String(path))
          duplicate(key, line + 1);
        const tooLarge = typeof value === 'string' && sizeFault(value);
        if (tooLarge) throw new Unreadable(`${key}: ${tooLarge}`, line + 1, 'limit');
        entries.set(key, { path, text: typeof value === 'string' ? value : '', line: line + 1 });
        if (typeof value === 'string' || value === null) return;
        problems.push({
          rule: 'not-text',
          key,
          line: line + 1,
          message: `is ${value}, not text, and is ignored. Put it in quotes.`,
        });
      },
      onError(code, _offset, _length, line, column) {
        if (printParseErrorCode(code) === 'InvalidCommentToken')
          throw new Unreadable(
            'has a comment, which JSON does not allow. Remove it, or make it a note: "@key": { "description": "…" }.',
            line + 1,
          );
        refuseCommonFault();
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        throw new Unreadable(`is not valid JSON: ${cause} at column ${column + 1}.`, line + 1);
      },
    },
    { disallowComments: true },
  );
}

export const emptyCatalog = (file: string): CatalogFile => ({
  file,
  entries: new Map(),
  notes: new Map(),
  loneNotes: [],
  problems: [],
  broken: false,
});

/** A file that does not exist is an empty catalog. One that cannot be read is a broken one. */
export function readCatalog(file: string): CatalogFile {
  const catalog = emptyCatalog(file);
  // That it was not there is noted too.
  if (!fs.existsSync(file) && !readIfThere(file)) return catalog;
  try {
    parseCatalog(decode(readBytes(file)), catalog);
    return catalog;
  } catch (error) {
    const { message, line, rule = 'json' } = error as Unreadable;
    return { ...emptyCatalog(file), broken: true, problems: [{ rule, message, line }] };
  }
}
