import { po as compiler } from 'gettext-parser';
import { formsOf } from '../../../i18n/runtime/messages/plurals';
import { awaitsReview } from '../store/units';
import { asOneWord, guardNewlines, noteWithId, readNote, splitId, unguardNewlines } from './format';
import type { Format, Row } from './format';
import { orderByCustom, orderByHeader, type FormOrder } from './po-plurals';
import { placeholdersFor } from './po-printf';
import { parsePo, type Entry } from './po-syntax';

interface Reading {
  locale: string;
  namespaces: string[];
  /** Whether we wrote the file. */
  isOurs: boolean;
  /** Nothing if the file has no `Plural-Forms`, and a reason if that cannot be used. */
  order?: FormOrder | string;
}

function pluralRows(
  row: Row,
  sources: string[],
  texts: string[],
  { locale, order }: Reading,
): Row[] {
  const isEmpty = !texts.some(Boolean);
  const found = order ?? orderByCustom(texts.length, locale);
  if (!isEmpty && typeof found === 'string') throw new Error(found);
  const { count, indexes, unmatched } = isEmpty
    ? {
        count: texts.length,
        indexes: formsOf(locale, '').map((form) => [form, 0] as const),
        unmatched: [],
      }
    : (found as FormOrder);
  if (count !== texts.length)
    throw new Error(
      `has ${texts.length} plural forms, but ${order ? 'the header' : locale} has ${count}.`,
    );
  const numbers = unmatched.slice(0, 6).join(', ') + (unmatched.length > 6 ? ', …' : '');
  return indexes.map(([form, index]) => ({
    ...row,
    key: `${row.key}_${form}`,
    form,
    message: row,
    source: sources[form === 'one' ? 0 : 1],
    text: texts[index]!,
    remark:
      form === 'other' && numbers
        ? `CLDR has no form of its own in ${locale} for ${numbers}, so another text shows there.`
        : undefined,
  }));
}

const decodeLocation = (location: string) => new URLSearchParams(`key=${location}`).get('key')!;

function toRows(entry: Entry, reading: Reading): Row[] {
  const { msgctxt, msgid, msgid_plural: plural, msgstr, flags, fault } = entry;
  const { note, id: noted } = readNote(entry.notes.join('\n'));
  // Ours is `namespace:key`. Anyone else's context is what i18next puts after an underscore.
  const named = splitId(
    msgctxt ?? '',
    reading.isOurs ? [msgctxt?.split(':')[0] || ' '] : reading.namespaces,
  );
  const id = named.ns && (!noted || noted.ns === named.ns) ? named : noted;
  const row: Row = {
    ...(id ?? {
      key: msgctxt ? `${msgid}_${msgctxt}` : msgid,
      context: msgctxt || undefined,
      aliases: [msgctxt ?? [], entry.locations.map(decodeLocation)].flat(),
    }),
    text: msgstr.find(Boolean) ?? '',
    note,
    isFuzzy: flags.includes('fuzzy'),
    review: flags.includes('fuzzy') ? undefined : 'unmarked',
    refusal: flags.includes('fuzzy')
      ? 'is marked fuzzy. Clear the mark once it is right.'
      : undefined,
  };
  try {
    if (fault) throw new Error(fault);
    const convert = id ? unguardNewlines : placeholdersFor(entry);
    if (plural === undefined) return [{ ...row, source: convert(msgid), text: convert(row.text) }];
    return pluralRows(row, [msgid, plural].map(convert), msgstr.map(convert), reading);
  } catch (error) {
    return [{ ...row, refusal: (error as Error).message, unreadable: true }];
  }
}

/** `sr_RS.UTF-8@latin` as sr-Latn-RS. */
function toTag(language: string): string {
  const script = { latin: '_Latn', cyrillic: '_Cyrl' }[language.split('@')[1] ?? ''] ?? '';
  return language.replace(/[.@].*/, '').replace(/^[a-z]+/i, `$&${script}`);
}

/** A text on one line, as gettext writes it. It has no `\u` escapes. */
const quoted = (text: string) => JSON.stringify(text.replace(/[^\P{Cc}\n\r\t]|\p{Cs}/gu, ''));

// Each plural form is an entry of its own. gettext's plurals have no ordinals and no extra zero.
export const po: Format = {
  write({ sourceLocale, locale, units }) {
    const contexts = units.map((unit) => {
      const msgctxt = `${unit.ns}:${unit.key}`;
      if (/[\0\x04\p{Cs}]/u.test(msgctxt + unit.source + unit.text))
        throw new Error(
          `${JSON.stringify(msgctxt).slice(1, -1)}: gettext cannot hold one of its control characters. Remove it, or export as CSV.`,
        );
      const comments = {
        extracted: noteWithId(unit, locale).replace(/\r\n?/g, '\n'),
        // `po2xliff` drops the context, and then has only this to tell two equal texts apart.
        reference: asOneWord(`${unit.ns}/${unit.key}`),
        flag: awaitsReview(unit) ? 'fuzzy' : '',
        previous: unit.oldSource && `msgid ${quoted(unit.oldSource)}`,
      };
      const msgid = guardNewlines(unit.source, unit.text || unit.source);
      return [
        msgctxt,
        { [msgid]: { msgctxt, msgid, msgstr: [guardNewlines(unit.text, unit.source)], comments } },
      ];
    });
    // `msgfmt --check` warns of each of these if it is missing. The translator's tool fills them in.
    const headers = {
      'Project-Id-Version': 'site',
      'PO-Revision-Date': `${new Date().toISOString().slice(0, 10)} 00:00+0000`,
      'Last-Translator': 'none',
      'Language-Team': 'none',
      Language: locale.replaceAll('-', '_'),
      'MIME-Version': '1.0',
      'Content-Type': 'text/plain; charset=utf-8',
      'Content-Transfer-Encoding': '8bit',
      'X-Source-Language': sourceLocale,
    };
    const translations = Object.fromEntries(contexts);
    return `${compiler.compile({ charset: 'utf-8', headers, translations }, { foldLength: 0 })}`;
  },

  read(text) {
    const all = parsePo(text);
    const isHeader = ({ msgid, msgctxt }: Entry) => !msgid && !msgctxt;
    const header = (name: string) =>
      new RegExp(`^${name}:[ \\t]*(\\S.*)`, 'im')
        .exec(all.find(isHeader)?.msgstr[0] ?? '')?.[1]
        ?.trim();
    const entries = all.filter((entry) => !isHeader(entry));
    const [language, formula] = [header('Language'), header('Plural-Forms')];
    return {
      locale: language ? toTag(language) : readNote(entries[0]?.notes.join('\n')).locale,
      rows(locale, namespaces) {
        const order =
          formula &&
          (orderByHeader(formula, locale) ??
            "is a plural, and the file's Plural-Forms header is no valid formula.");
        const reading = {
          locale,
          namespaces,
          isOurs:
            Boolean(header('X-Source-Language')) &&
            entries.every(({ msgctxt }) => msgctxt?.includes(':')),
          order,
        };
        return entries.flatMap((entry) => toRows(entry, reading));
      },
    };
  },
};
