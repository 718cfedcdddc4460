import {
  parse,
  TYPE,
  type MessageFormatElement,
  type PluralElement,
} from '@formatjs/icu-messageformat-parser';
import {
  numbersFor,
  formsOf,
  PLURAL_FORMS,
  type PluralForm,
} from '../../../i18n/runtime/messages/plurals';
import { MAX_DEPTH } from '../store/text-file';

// Between i18next's messages and ICU's, which ARB files hold.

/** The placeholders that ICU has a way to name. Any other passes through as plain text. */
export const SIMPLE_PLACEHOLDER = /\{\{-?\s*([A-Za-z_]\w*)\s*(?:,[^{}]*)?\}\}/g;

/** In ICU an apostrophe quotes the syntax after it, and two apostrophes are one. */
function quote(text: string, inPlural: boolean): string {
  const syntax = inPlural
    ? /'*[{}#][{}#']*|'+(?=[<>|]|$)|'{2,}/g
    : /'*[{}][{}']*|'+(?=[<>|#]|$)|'{2,}/g;
  return text.replace(syntax, (run) => {
    const [, before, rest] = /^('*)(.*)$/s.exec(run)!;
    return before! + before! + (rest ? `'${rest.replaceAll("'", "''")}'` : '');
  });
}

const spelling = (placeholder: string) => placeholder.replace(/\s|^\{\{-/g, '').replace('{{', '');

/** The ways in which a text formats one value. In ICU the second is `{name_2}`, and so on. */
export function spellingsOf(text: string, name: string): string[] {
  const found = [...text.matchAll(SIMPLE_PLACEHOLDER)].filter((match) => match[1] === name);
  return [...new Map(found.map(([whole]) => [spelling(whole), whole])).values()];
}

export function toIcu(text: string, source: string, inPlural = false): string {
  const placeholders = text.match(SIMPLE_PLACEHOLDER) ?? [];
  const nameOf = (name: string, whole: string) => {
    const model = spellingsOf(source, name).length > 1 ? source : text;
    const at = spellingsOf(model, name).map(spelling).indexOf(spelling(whole));
    return at > 0 ? `${name}_${at + 1}` : name;
  };
  return text
    .split(SIMPLE_PLACEHOLDER)
    .map((part, at) =>
      at % 2 ? `{${nameOf(part, placeholders[at >> 1]!)}}` : quote(part, inPlural),
    )
    .join('');
}

export function toIcuPlural(
  stem: string,
  forms: [PluralForm, string, string][],
  locale: string,
): string {
  const branches = forms.map(([form, text, source]) => {
    const selector = form === 'zero' && !formsOf(locale, stem).includes(form) ? '=0' : form;
    return `${selector}{${toIcu(text, source, true)}}`;
  });
  return `{count, ${stem.endsWith('_ordinal') ? 'selectordinal' : 'plural'}, ${branches.join(' ')}}`;
}

function toText(elements: MessageFormatElement[], counted?: string): string {
  const parts = elements.map((element) => {
    if (element.type === TYPE.literal) return element.value;
    if (element.type === TYPE.pound) return '{{count}}';
    if (element.value === 'count' && counted && counted !== 'count')
      throw new Error(`counts {${counted}}, and has {count} too. Rename that one.`);
    const name = element.value === counted ? 'count' : element.value;
    if (element.type === TYPE.argument) return `{{${name}}}`;
    if (element.type === TYPE.select)
      throw new Error('has an ICU select. Write a key for each context instead.');
    if (element.type === TYPE.plural)
      throw new Error('has more than one ICU plural. Split the message.');
    const style = 'style' in element ? element.style : undefined;
    if (style === 'percent') return `{{${name}, percent}}`;
    if (!style) return `{{${name}, ${TYPE[element.type]}}}`;
    if (/^(short|medium|long|full)$/.test(String(style)))
      return `{{${name}, ${TYPE[element.type]}(${style})}}`;
    throw new Error(`has an ICU style for {${element.value}} that no format matches.`);
  });
  return parts.join('');
}

/** A plural's cases by i18next's forms. As in Flutter, `=1` is the form `one`, where there is one. */
function byForm(cases: [string, string][], stem: string, locale: string): [PluralForm, string][] {
  const texts = new Map(cases);
  return cases.flatMap(([selector, text]): [PluralForm, string][] => {
    const named = PLURAL_FORMS.find((form) => form === selector);
    if (named) return [[named, text]];
    const number = /^=[012]$/.test(selector) ? Number(selector[1]) : NaN;
    const form = PLURAL_FORMS[number];
    const numbers = form
      ? numbersFor(locale, { stem, form }).filter(
          (n) => n || !number || !(texts.has('=0') || texts.has('zero')),
        )
      : [];
    const fits = numbers.includes(number) && (numbers.length === 1 || text.includes('{{count'));
    if (fits && !texts.has(form!)) return [[form!, text]];

    // A case that says what the language's own form would say can go.
    const exact = Number(selector.slice(1));
    const type = stem.endsWith('_ordinal') ? 'ordinal' : 'cardinal';
    const usual =
      texts.get(new Intl.PluralRules(locale, { type }).select(exact)) ?? texts.get('other')!;
    const filled = (it: string) => it.replaceAll('{{count}}', String(exact));
    if (filled(usual) === filled(text)) return [];
    throw new Error(
      `has the ICU case ${selector}, which is no plural form of its own in ${locale}.`,
    );
  });
}

/** An ICU message as keys and texts: one, or one for each plural form. Throws what cannot be mapped. */
export function fromIcu(key: string, message: string, locale: string): [string, string][] {
  if ((message.match(/,\s*(plural|select)/g)?.length ?? 0) > MAX_DEPTH)
    throw new Error('has too many ICU plurals or selects.');
  let elements: MessageFormatElement[];
  try {
    elements = parse(message, { ignoreTag: true, requiresOtherClause: true });
  } catch (error) {
    throw new Error(
      `is not a valid ICU message (${(error as Error).message.toLowerCase().replaceAll('_', ' ')}).`,
    );
  }
  const at = elements.findIndex((element) => element.type === TYPE.plural);
  if (at < 0) return [[key, toText(elements)]];

  const plural = elements[at] as PluralElement;
  if (plural.offset) throw new Error('has an ICU plural with an offset.');
  const stem = plural.pluralType === 'ordinal' ? key.replace(/(_ordinal)?$/, '_ordinal') : key;
  const cases = Object.entries(plural.options).map(([selector, { value }]): [string, string] => [
    selector,
    toText(elements.toSpliced(at, 1, ...value), plural.value),
  ]);
  return byForm(cases, stem, locale).map(([form, text]) => [`${stem}_${form}`, text]);
}
