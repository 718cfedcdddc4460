import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

/** Lists the files of a write that is under way. Once it exists, the write will be finished. */
const JOURNAL = '.unfinished-write';
/** Lists the temporary files of a write, some of which may be among the site's code. */
const STAGED = '.staged-files';
const TEMPORARY = /(\.json|\.unfinished-write)\.\d+\.tmp$/;

type Journal = { file: string; temporary: string; before: string }[];

const read = (file: string) => (fs.existsSync(file) ? fs.readFileSync(file) : undefined);
const hashOf = (bytes?: Buffer) => (bytes ? createHash('sha256').update(bytes).digest('hex') : '');

/**
 * Writes all of the files or none of them. A reader never sees half a file. With `dir`, the catalog
 * folder, that holds even if the process is killed: `finishWrites` then does the rest.
 */
export function writeFiles(files: Map<string, string>, dir?: string): void {
  const staged = [...files].map(([file, text]) => ({
    file,
    text,
    temporary: `${file}.${process.pid}.tmp`,
    before: read(file),
  }));
  const changed = staged.filter(({ text, before }) => !before?.equals(Buffer.from(text)));
  const journal = dir && changed.length > 1 ? path.join(dir, JOURNAL) : undefined;
  const done: typeof staged = [];
  try {
    if (dir && changed.length) {
      const temporaries = changed.map(({ temporary }) => path.relative(dir, temporary));
      fs.writeFileSync(path.join(dir, STAGED), temporaries.join('\0'));
    }
    for (const { temporary, text } of changed) {
      fs.mkdirSync(path.dirname(temporary), { recursive: true });
      fs.writeFileSync(temporary, text, { flush: true });
    }
    if (journal) {
      const entries: Journal = changed.map(({ file, temporary, before }) => ({
        file: path.relative(dir!, file),
        temporary: path.relative(dir!, temporary),
        before: hashOf(before),
      }));
      fs.writeFileSync(`${journal}.${process.pid}.tmp`, JSON.stringify(entries), { flush: true });
      fs.renameSync(`${journal}.${process.pid}.tmp`, journal);
    }
    for (const item of changed) {
      fs.renameSync(item.temporary, item.file);
      done.push(item);
    }
  } catch (error) {
    for (const { file, before } of done) {
      if (before) fs.writeFileSync(file, before);
      else fs.rmSync(file);
    }
    for (const { temporary } of changed) fs.rmSync(temporary, { force: true, recursive: true });
    throw new Error(`Nothing was changed: ${(error as Error).message}`);
  } finally {
    if (journal) fs.rmSync(journal, { force: true });
    if (dir) fs.rmSync(path.join(dir, STAGED), { force: true });
  }
}

/** Finishes a write that was killed after all of its files were ready, and undoes any other. */
export function finishWrites(dir: string): void {
  const journal = read(path.join(dir, JOURNAL));
  for (const entry of JSON.parse(journal?.toString() ?? '[]') as Journal) {
    const [file, temporary] = [path.join(dir, entry.file), path.join(dir, entry.temporary)];
    if (!fs.existsSync(temporary)) continue;
    if (hashOf(read(file)) === entry.before) fs.renameSync(temporary, file);
    else {
      fs.renameSync(temporary, `${file}.interrupted`);
      console.error(
        `${file}  was edited after an interrupted command, so it stays. That command's version is ${file}.interrupted.`,
      );
    }
  }
  if (journal) {
    fs.rmSync(path.join(dir, JOURNAL));
    console.error('An earlier command was interrupted. Its write has now been finished.');
  }

  for (const name of read(path.join(dir, STAGED))?.toString().split('\0') ?? [])
    if (/\.\d+\.tmp$/.test(name)) fs.rmSync(path.join(dir, name), { force: true });
  fs.rmSync(path.join(dir, STAGED), { force: true });

  const below = fs.readdirSync(dir, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  for (const folder of [dir, ...below.map(({ name }) => path.join(dir, name))])
    for (const name of fs.readdirSync(folder))
      if (TEMPORARY.test(name)) fs.rmSync(path.join(folder, name), { recursive: true });
  if (path.basename(path.resolve(dir)) !== 'locales') return;
  for (const name of fs.readdirSync(path.join(dir, '..')))
    if (/^config\.json\.\d+\.tmp$/.test(name)) fs.rmSync(path.join(dir, '..', name));
}
