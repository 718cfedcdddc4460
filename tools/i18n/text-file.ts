import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';

export const MAX_FILE_BYTES = 20 * 1024 * 1024;
export const MAX_DEPTH = 32;

export function readBytes(file: string): Buffer {
  const stat = fs.statSync(file, { throwIfNoEntry: false });
  if (!stat?.isFile()) throw new Error(stat ? 'is not a file.' : 'there is no such file.');
  if (stat.size > MAX_FILE_BYTES) throw new Error('is larger than the limit of 20 MB. Split it.');
  return fs.readFileSync(file);
}

/** The encoding that the bytes themselves show: a byte-order mark, or the zeros of UTF-16. */
export function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (start.startsWith('efbbbf')) return 'utf-8';
  if (/^(fffe0000|0000feff)/.test(start)) return 'utf-32';
  if (/^(fffe|(?!00)..00)/.test(start)) return 'utf-16le';
  if (/^(feff|00)/.test(start)) return 'utf-16be';
}

/** Bytes as text. A code page is never guessed: a wrong guess would pass for a translation. */
export function decode(bytes: Buffer, given?: string, cure = 'Save it as UTF-8.'): string {
  const encoding = markedEncoding(bytes) ?? given ?? 'utf-8';
  if (!iconv.encodingExists(encoding))
    throw new Error(`the encoding "${encoding}" is unknown. ${cure}`);
  const text = iconv.decode(bytes, encoding).replace(/^\uFEFF+/, '');
  const bad = text.indexOf('\uFFFD');
  // Valid UTF-8 may hold the replacement character itself.
  if (bad >= 0 && !isUtf8(bytes)) {
    const line = text.slice(0, bad).split('\n').length;
    throw new Error(
      `line ${line} is not valid ${encoding.toUpperCase()}; it may be in a Windows code page. ${cure}`,
    );
  }
  return text;
}

/** Writes all of the files or none of them. A reader never sees half a file. */
export function writeFiles(files: Map<string, string>): void {
  const staged = [...files].map(([file, text]) => ({
    file,
    text,
    temporary: `${file}.${process.pid}.tmp`,
    before: fs.existsSync(file) ? fs.readFileSync(file) : undefined,
  }));
  const changed = staged.filter(({ text, before }) => !before?.equals(Buffer.from(text)));
  const done: typeof staged = [];
  try {
    for (const { temporary, text } of changed) {
      fs.mkdirSync(path.dirname(temporary), { recursive: true });
      fs.writeFileSync(temporary, text);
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
  }
}
