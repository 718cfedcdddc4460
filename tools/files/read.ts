import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

// A command works out its changes from the files that it has read. So each read is noted here, and
// write.ts writes nothing if one of those files has changed since.

const MAX_FILE_BYTES = 20 * 1024 * 1024;

/** Of a file that is not there, it is empty. */
export const hashOf = (bytes?: Buffer): string =>
  bytes ? createHash('sha256').update(bytes).digest('hex') : '';

export const bytesIfThere = (file: string): Buffer | undefined =>
  fs.existsSync(file) ? fs.readFileSync(file) : undefined;

/** Each file's hash at its first read. The Next plugin writes no file of the owner's, and notes none. */
let firstReads: Map<string, string> | undefined;

/** Starts afresh. */
export function noteReads(): void {
  firstReads = new Map();
}

export function noteWrite(file: string, hash: string): void {
  firstReads?.set(path.resolve(file), hash);
}

/** A file's bytes, or nothing if it is not there. */
export function readIfThere(file: string): Buffer | undefined {
  const bytes = bytesIfThere(file);
  if (firstReads && !firstReads.has(path.resolve(file))) noteWrite(file, hashOf(bytes));
  return bytes;
}

/** For a module of the site. It throws Node's own error if the file is not there. */
export const readUtf8 = (file: string): string =>
  (readIfThere(file) ?? fs.readFileSync(file)).toString();

/** For a catalog, or a translator's file. */
export function readBytes(file: string): Buffer {
  const stat = fs.statSync(file, { throwIfNoEntry: false });
  if (!stat?.isFile()) throw new Error(stat ? 'is not a file.' : 'there is no such file.');
  if (stat.size > MAX_FILE_BYTES) throw new Error('is larger than the limit of 20 MB. Split it.');
  return readIfThere(file)!;
}

/** The first file that is no longer as it was read. */
export function firstChanged(): string | undefined {
  return [...(firstReads ?? [])].find(([file, hash]) => hashOf(bytesIfThere(file)) !== hash)?.[0];
}
