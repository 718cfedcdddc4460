import fs from 'node:fs';
import path from 'node:path';
import { bytesIfThere, firstChanged, hashOf, noteWrite } from './read';

// The one writer of the owner's files. It writes all of them or none, even if it is killed.

/** New contents by path; `null` deletes. */
export type Changes = Map<string, string | Buffer | null>;

/** While a write is pending, this folder holds its journal and the files as they were. */
const PENDING = '.pending-write';
const JOURNAL = 'journal.json';

/** One file of a write. Its paths are from the folder that holds `PENDING`. */
interface Step {
  file: string;
  temporary: string;
  /** Hashes. */
  before: string;
  after: string;
  mode?: number;
}

/** A link stays a link. */
const realPathOf = (file: string) =>
  fs.existsSync(file) ? fs.realpathSync(file) : path.resolve(file);

function removeWithEmptyFolders(file: string): void {
  fs.rmSync(file, { force: true });
  const isEmpty = (folder: string) => fs.existsSync(folder) && !fs.readdirSync(folder).length;
  for (let folder = path.dirname(file); isEmpty(folder); folder = path.dirname(folder))
    fs.rmdirSync(folder);
}

function stage(temporary: string, content: Buffer, mode?: number): void {
  fs.mkdirSync(path.dirname(temporary), { recursive: true });
  fs.writeFileSync(temporary, content, { flush: true, mode });
  // The umask has taken its bits off that.
  if (mode !== undefined) fs.chmodSync(temporary, mode);
}

function removeTemporaries(dir: string, steps: Step[]): void {
  for (const { temporary } of steps) {
    const file = path.resolve(dir, temporary);
    if (!fs.statSync(file, { throwIfNoEntry: false })?.isDirectory()) removeWithEmptyFolders(file);
  }
}

/** Puts back each file that the write has replaced. */
function undo(dir: string, steps: Step[]): void {
  for (const [at, step] of steps.entries()) {
    const [file, temporary] = [path.resolve(dir, step.file), path.resolve(dir, step.temporary)];
    if (hashOf(bytesIfThere(file)) !== step.after) continue;
    if (!step.before) removeWithEmptyFolders(file);
    else {
      stage(temporary, fs.readFileSync(path.join(dir, PENDING, String(at))), step.mode);
      fs.renameSync(temporary, file);
    }
  }
  removeTemporaries(dir, steps);
}

function planOf(changes: Changes, dir: string) {
  return [...changes].flatMap(([given, text]) => {
    const file = text === null ? path.resolve(given) : realPathOf(given);
    const stat = fs.statSync(file, { throwIfNoEntry: false });
    if (stat?.isDirectory()) throw new Error(`Nothing was changed: ${given} is a folder.`);
    const [old, content] = [bytesIfThere(file), text === null ? undefined : Buffer.from(text)];
    const step: Step = {
      file: path.relative(dir, file),
      temporary: path.relative(dir, `${file}.${process.pid}.tmp`),
      before: hashOf(old),
      after: hashOf(content),
      mode: stat && stat.mode & 0o777,
    };
    return step.before === step.after ? [] : { given, file, old, content, step };
  });
}

/** `folder` takes the journal: it is where `undoUnfinishedWrite` will look. */
export function writeFiles(changes: Changes, folder: string): void {
  const changed = firstChanged();
  if (changed)
    throw new Error(
      `${path.relative('.', changed)}  has changed since this command read it, so nothing was written. Run the command again.`,
    );
  fs.mkdirSync(folder, { recursive: true });
  const dir = fs.realpathSync(folder);
  const plan = planOf(changes, dir);
  if (!plan.length) return;

  const [pending, steps] = [path.join(dir, PENDING), plan.map(({ step }) => step)];
  try {
    stage(path.join(pending, '.gitignore'), Buffer.from('*\n'));
    for (const [at, { old, step }] of plan.entries())
      if (old) stage(path.join(pending, String(at)), old, step.mode);
    stage(path.join(pending, 'staged'), Buffer.from(JSON.stringify(steps)));
    fs.renameSync(path.join(pending, 'staged'), path.join(pending, JOURNAL));
    // This is where a full disk or a missing right shows.
    for (const { content, step } of plan)
      if (content) stage(path.resolve(dir, step.temporary), content, step.mode);
    for (const { file, content, step } of plan) {
      if (content) fs.renameSync(path.resolve(dir, step.temporary), file);
      else removeWithEmptyFolders(file);
    }
  } catch (cause) {
    undo(dir, steps);
    fs.rmSync(pending, { recursive: true, force: true });
    throw new Error(`Nothing was changed: ${(cause as Error).message}`, { cause });
  }
  fs.rmSync(path.join(pending, JOURNAL));
  fs.rmSync(pending, { recursive: true });
  for (const { given, step } of plan) noteWrite(given, step.after);
}

/** The steps of a write that was killed, by what has become of each file. */
function readJournal(dir: string) {
  const journal = bytesIfThere(path.join(dir, PENDING, JOURNAL));
  const steps: Step[] = JSON.parse(journal?.toString() ?? '[]');
  const hashes = steps.map(({ file }) => hashOf(bytesIfThere(path.resolve(dir, file))));
  const written = steps.filter(({ after }, at) => hashes[at] === after);
  const edited = steps.filter(({ before, after }, at) => ![before, after].includes(hashes[at]!));
  return { steps, edited, isHalfDone: written.length > 0 && written.length < steps.length };
}

/** For a command that only reads. */
export function warnOfUnfinishedWrite(folder: string): void {
  if (fs.existsSync(folder) && readJournal(fs.realpathSync(folder)).isHalfDone)
    console.error(
      'An earlier command was interrupted halfway. The next one that writes will undo it.',
    );
}

/** Undoes a write that was killed halfway, unless one of its files has been edited since. */
export function undoUnfinishedWrite(folder: string): void {
  if (!fs.existsSync(path.join(folder, PENDING))) return;
  const dir = fs.realpathSync(folder);
  const pending = path.join(dir, PENDING);
  const { steps, edited, isHalfDone } = readJournal(dir);
  if (isHalfDone && edited.length) {
    const kept = `${pending}-${Date.now()}`;
    removeTemporaries(dir, steps);
    fs.renameSync(pending, kept);
    throw new Error(
      `${path.relative('.', path.resolve(dir, edited[0]!.file))}  was edited after a command was interrupted halfway, so that command was not undone. Check the files that ${path.relative('.', kept)}/${JOURNAL} lists; their earlier versions are beside it. Then run this command again.`,
    );
  }
  if (isHalfDone) {
    undo(dir, steps);
    console.error('An earlier command was interrupted halfway. Its changes have been undone.');
  }
  removeTemporaries(dir, steps);
  fs.rmSync(pending, { recursive: true });
}
