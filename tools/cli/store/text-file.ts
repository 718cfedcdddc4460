import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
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

/** A catalog's text after a change. Its byte-order mark stays, and one that is not there yet is `{}`. */
export function editedCatalog(
  file: string,
  change: (json: string) => string,
  unsaved?: string,
): string {
  const bytes = Buffer.from(unsaved ?? (fs.existsSync(file) ? fs.readFileSync(file) : '{}\n'));
  try {
    return (markedEncoding(bytes) === 'utf-8' ? '\uFEFF' : '') + change(decode(bytes));
  } catch (error) {
    throw new Error(`${file}  ${(error as Error).message}`);
  }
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
