import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import { decode, markedEncoding } from '../../files/decode';
import { readBytes } from '../../files/read';
import { arb } from './arb';
import { csv } from './csv';
import type { Format, Parsed } from './format';
import { po } from './po';
import { xliff } from './xliff';

const BY_EXTENSION: Record<string, Format> = {
  '.csv': csv,
  '.tsv': csv,
  '.po': po,
  '.pot': po,
  '.arb': arb,
  '.xlf': xliff('1.2'),
  '.xliff': xliff('1.2'),
};

function byContent(text: string): Format {
  if (/^\s*</.test(text)) return xliff('1.2');
  if (/^\s*\{/.test(text)) return arb;
  return /^msgid\s+"/m.test(text) ? po : csv;
}

/** What an XML declaration or a PO header says. An editor that re-saves as UTF-8 leaves it stale. */
function declaredEncoding(bytes: Buffer): string | undefined {
  if (isUtf8(bytes)) return;
  const start = bytes.toString('latin1', 0, 4096);
  return /(?:<\?xml[^>]*encoding=["']|Content-Type:[^\n]*charset=)([\w-]+)/i.exec(start)?.[1];
}

/** Reads a translator's file, whichever of the formats it is in. */
export function readExchangeFile(file: string, encoding?: string): Parsed {
  try {
    const bytes = readBytes(file);
    if (/^(504b0304|d0cf11e0)/.test(bytes.toString('hex', 0, 4)))
      throw new Error('is a workbook or an archive. Save it as "CSV UTF-8".');
    const cure = 'Save it as UTF-8, or name its encoding, as in --encoding windows-1252.';
    encoding = markedEncoding(bytes) ?? encoding ?? declaredEncoding(bytes);
    const text = decode(bytes, encoding, cure).replace(/\x1a$/, '');
    if (!text.trim()) throw new Error('is empty.');
    return (BY_EXTENSION[path.extname(file).toLowerCase()] ?? byContent(text)).read(text, encoding);
  } catch (error) {
    const { message, line } = error as Error & { line?: number };
    throw new Error(`${file}${line ? `:${line}` : ''}  ${message}`);
  }
}
