import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { noteFor } from '../store/units';
import { canonicalTag } from '../../config/locale-details';
import { reviewNote, type Format } from './format';

// A spreadsheet would run such a cell as a formula, or rewrite it as a number or date. A leading
// apostrophe keeps it text. Apostrophes already there count in, so that one can always be taken off.
const NEEDS_GUARD = /^'*(\s*[=+\-@＝＋－＠]|[\t\r]|\d[\d.,/:% -]*$|(true|false)$)/i;
const guard = (cell: string) => (NEEDS_GUARD.test(cell) ? `'${cell}` : cell);
const unguard = (cell: string) =>
  cell.startsWith("'") && NEEDS_GUARD.test(cell) ? cell.slice(1) : cell;

const COLUMNS = ['namespace', 'key', 'locale', 'source', 'translation', 'note', 'status'];
const APPROVED = /^\s*(approved|reviewed|final|ok|yes)\.?\s*$/i;
/** What a reviewer may type. Our own reasons go on after a colon. */
const DOUBTED = /^(needs (review|editing|work)|review|fuzzy|rejected|no)\.?$/i;

const columnName = (cell: string) =>
  cell
    .replaceAll('"', '')
    .trim()
    .toLowerCase()
    .replace(/^target$/, 'translation');

/** The header is the first line that names both needed columns. It also shows the delimiter. */
function findHeader(text: string): { line: number; offset: number; delimiter: string } {
  let line = 0;
  for (const { 0: content, index } of text.slice(0, 100_000).matchAll(/[^\r\n]*(\r\n|\r|\n|$)/g)) {
    line++;
    for (const delimiter of [',', ';', '\t', '|']) {
      const names = content.split(delimiter).map(columnName);
      if (names.includes('key') && names.includes('translation'))
        return { line, offset: index, delimiter };
    }
  }
  throw new Error(
    'no row has the headers "key" and "translation". Put them back above those columns.',
  );
}

export const csv: Format = {
  write({ locale, units }) {
    const rows = units.map((unit) =>
      [
        unit.ns,
        unit.key,
        locale,
        unit.source,
        unit.text,
        noteFor(unit, locale),
        reviewNote(unit),
      ].map(guard),
    );
    // Without the byte-order mark, Excel reads the file in a code page.
    return stringify([COLUMNS, ...rows], {
      bom: true,
      record_delimiter: 'windows',
      quoted_match: /[\r\n;]|^\s|\s$/,
    });
  },

  read(text, encoding) {
    const { line, offset, delimiter } = findHeader(text);
    const headerLine = /.*/.exec(text.slice(offset))![0].replace(/"[^"]*"/g, 'x');
    // A spreadsheet writes `?` for a letter that its code page lacks. What is left may be plain ASCII.
    const narrow = encoding ? !/^utf/i.test(encoding) : /^[\0-\x7f]*$/.test(text);
    // Blank lines in place of what was above the header keep the parser's line numbers right.
    const [header, ...records] = parse('\n'.repeat(line - 1) + text.slice(offset), {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      skip_empty_lines: true,
      // Text from a tab-separated file is often not quoted at all.
      relax_quotes: true,
      // Only where each delimiter of the header has a space after it.
      trim:
        delimiter !== '\t' &&
        headerLine
          .split(delimiter)
          .slice(1)
          .every((it) => it[0] === ' '),
    });
    const names = header!.map(columnName);
    const twice = ['key', 'translation'].find(
      (name) => names.indexOf(name) !== names.lastIndexOf(name),
    );
    if (twice) throw new Error(`two columns are called "${twice}". Remove or rename one.`);
    const cell = (record: string[], name: string) =>
      names.includes(name) ? unguard(record[names.indexOf(name)] ?? '') : undefined;

    // An extra cell, even an empty one, may mean that the cells before it have moved.
    const isTooLong = (record: string[]) =>
      record.slice(names.length).some((value) => value.trim() || names.at(-1) !== 'translation');

    const filled = records.filter(
      (record) =>
        record.some((value) => value.trim()) &&
        columnName(cell(record, 'translation')!) + columnName(cell(record, 'key')!) !==
          'translationkey',
    );
    const locales = [
      ...new Set(filled.map((record) => cell(record, 'locale')?.trim()).filter(Boolean)),
    ];
    if (new Set(locales.map((it) => canonicalTag(it!) ?? it)).size > 1)
      throw new Error(
        `the column "locale" has ${locales.join(' and ')}. Import one language at a time.`,
      );
    return {
      locale: locales[0],
      rows: () =>
        filled.map((record) => ({
          ns: cell(record, 'namespace')?.trim() || undefined,
          key: cell(record, 'key')!,
          source: cell(record, 'source') || undefined,
          text: cell(record, 'translation')!,
          note: cell(record, 'note'),
          review: APPROVED.test(cell(record, 'status') ?? '') ? 'approved' : undefined,
          mark: DOUBTED.test(cell(record, 'status')?.trim() ?? '') ? 'review' : undefined,
          narrow,
          refusal: isTooLong(record)
            ? `its row has more cells than the header. Put quotes around a text with "${delimiter}" in it.`
            : undefined,
        })),
    };
  },
};
