import { po as parser, type GetTextTranslation } from 'gettext-parser';
import { formsOf } from '../../../i18n/catalog/plurals';
import { noteFor, numbersFor } from '../units';
import { splitId, type Format, type Row } from './format';

/** gettext numbers the forms that whole numbers take, in CLDR's order. */
function pluralRows(row: Row, texts: string[], locale: string): Row[] {
  const forms = formsOf(locale, row.key);
  const counted = forms.filter((form) => numbersFor(locale, { stem: row.key, form }).length);
  const order = [forms, counted].find(({ length }) => length === texts.length);
  if (!order)
    return [
      { ...row, refusal: `has ${texts.length} plural forms, but ${locale} has ${counted.length}.` },
    ];
  return forms.map((form) => ({
    ...row,
    key: `${row.key}_${form}`,
    source: undefined,
    text: texts.at(order.indexOf(form))!,
  }));
}

function toRows(entry: GetTextTranslation, locale: string, namespaces: string[]): Row[] {
  const { msgctxt, msgid, msgstr, comments } = entry;
  const id = splitId(msgctxt ?? '', namespaces);
  // Ours is `namespace:key`. Anyone else's context is what i18next puts after an underscore.
  const foreign = !id.ns && !/^[\w-]+:\S/.test(msgctxt ?? '');
  const row: Row = {
    ...(foreign
      ? { key: msgctxt ? `${msgid}_${msgctxt}` : msgid }
      : splitId(msgctxt!, [msgctxt!.split(':')[0]!])),
    source: msgid,
    text: msgstr[0] ?? '',
    note: comments?.extracted,
    refusal: /\bfuzzy\b/.test(comments?.flag ?? '')
      ? 'is marked fuzzy. Clear the mark once it is right.'
      : undefined,
  };
  return entry.msgid_plural ? pluralRows(row, msgstr, locale) : [row];
}

// Each plural form is an entry of its own. gettext's plurals have no ordinals and no extra zero.
export const po: Format = {
  write({ sourceLocale, locale, units }) {
    const contexts = units.map((unit) => {
      const msgctxt = `${unit.ns}:${unit.key}`;
      const comments = { extracted: noteFor(unit, locale), flag: unit.outdated ? 'fuzzy' : '' };
      return [
        msgctxt,
        { [unit.source]: { msgctxt, msgid: unit.source, msgstr: [unit.text], comments } },
      ];
    });
    const headers = {
      'MIME-Version': '1.0',
      'Content-Type': 'text/plain; charset=utf-8',
      'Content-Transfer-Encoding': '8bit',
      Language: locale.replace('-', '_'),
      'X-Source-Language': sourceLocale,
    };
    return parser
      .compile(
        { charset: 'utf-8', headers, translations: Object.fromEntries(contexts) },
        { foldLength: 0 },
      )
      .toString();
  },

  read(text) {
    const { headers, translations } = parser.parse(text.replace(/\r\n?/g, '\n'));
    const entries = Object.values(translations)
      .flatMap((context) => Object.values(context))
      .filter(({ msgid }) => msgid);
    return {
      locale: headers?.Language?.trim() || undefined,
      rows: (locale, namespaces) => entries.flatMap((entry) => toRows(entry, locale, namespaces)),
    };
  },
};
