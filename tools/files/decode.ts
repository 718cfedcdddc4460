import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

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
