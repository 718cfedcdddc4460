import fs from 'node:fs';
import path from 'node:path';

/** New contents by path; `null` deletes. */
export type Changes = Map<string, string | Buffer | null>;

function removeEmptyFolders(file: string): void {
  const isEmpty = (folder: string) => fs.existsSync(folder) && !fs.readdirSync(folder).length;
  for (let folder = path.dirname(file); isEmpty(folder); folder = path.dirname(folder))
    fs.rmdirSync(folder);
}

const beside = (file: string, ending: string) => `${file}.${process.pid}.${ending}`;

/**
 * Writes each new file beside its place first, which is where a full disk or a missing right shows.
 * Only then do they change places with the old ones, and any failure puts those back.
 */
export function writeAllOrNothing(changes: Changes): void {
  const undo: (() => void)[] = [];
  function rename(from: string, to: string): void {
    fs.renameSync(from, to);
    undo.push(() => fs.renameSync(to, from));
  }

  try {
    for (const [file, content] of changes) {
      const old = fs.statSync(file, { throwIfNoEntry: false });
      if (old?.isDirectory()) throw new Error(`${file} is a folder`);
      if (content === null) continue;
      const newFolder = fs.mkdirSync(path.dirname(file), { recursive: true });
      undo.push(() =>
        fs.rmSync(newFolder ?? beside(file, 'new'), { recursive: true, force: true }),
      );
      fs.writeFileSync(beside(file, 'new'), content, { mode: old?.mode });
    }
    for (const [file, content] of changes) {
      if (fs.existsSync(file)) rename(file, beside(file, 'old'));
      if (content !== null) rename(beside(file, 'new'), file);
    }
  } catch (cause) {
    for (const step of undo.reverse()) step();
    throw new Error(
      `Nothing was changed, as a file could not be written: ${(cause as Error).message}`,
      { cause },
    );
  }

  for (const file of changes.keys()) fs.rmSync(beside(file, 'old'), { force: true });
  for (const [file, content] of changes) if (content === null) removeEmptyFolders(file);
}
