import { decode, markedEncoding } from '../../files/decode';
import { readIfThere } from '../../files/read';

export const MAX_DEPTH = 32;

/** A catalog's text after a change. Its byte-order mark stays, and one that is not there yet is `{}`. */
export function editedCatalog(
  file: string,
  change: (json: string) => string,
  unsaved?: string,
): string {
  const bytes = Buffer.from(unsaved ?? readIfThere(file) ?? '{}\n');
  try {
    return (markedEncoding(bytes) === 'utf-8' ? '\uFEFF' : '') + change(decode(bytes));
  } catch (error) {
    throw new Error(`${file}  ${(error as Error).message}`);
  }
}

/** A text, with the byte-order mark that a file has. */
export const withMarkOf = (file: string, text: string): string =>
  (markedEncoding(readIfThere(file)!) === 'utf-8' ? '\uFEFF' : '') + text;
