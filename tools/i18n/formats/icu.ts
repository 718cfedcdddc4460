import {
  parse,
  TYPE,
  type MessageFormatElement,
  type PluralElement,
} from '@formatjs/icu-messageformat-parser';
import { formsOf, PLURAL_FORMS, type PluralForm } from '../../../i18n/catalog/plurals';
import { MAX_DEPTH } from '../text-file';
import { numbersFor } from '../units';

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

export const toIcu = (text: string, inPlural = false): string =>
  text
    .split(SIMPLE_PLACEHOLDER)
    .map((part, index) => (index % 2 ? `{${part}}` : quote(part, inPlural)))
    .join('');

export function toIcuPlural(stem: string, forms: [PluralForm, string][], locale: string): string {
  const branches = forms.map(([form, text]) => {
    const selector = form === 'zero' && !formsOf(locale, stem).includes(form) ? '=0' : form;
    return `${selector}{${toIcu(text, true)}}`;
  });
  return `{count, ${stem.endsWith('_ordinal') ? 'selectordinal' : 'plural'}, ${branches.join(' ')}}`;
}

function toText(elements: MessageFormatElement[], counted?: string): string {
  const parts = elements.map((element) => {
    if (element.type === TYPE.literal) return element.value;
    if (element.type === TYPE.pound) return '{{count}}';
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

function formOf(
  selector: string,
  { options }: PluralElement,
  stem: string,
  locale: string,
): PluralForm {
  const named = PLURAL_FORMS.find((form) => form === selector);
  if (named) return named;
  const number = Number(selector.slice(1));
  const form = PLURAL_FORMS[number];
  const numbers = form && number <= 2 && !options[form] ? numbersFor(locale, { stem, form }) : [];
  if (numbers.includes(number) && numbers.length <= 2) return form!;
  throw new Error(`has the ICU case ${selector}, which is no plural form of its own in ${locale}.`);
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
  return Object.entries(plural.options).map(([selector, { value }]) => [
    `${stem}_${formOf(selector, plural, stem, locale)}`,
    toText(elements.toSpliced(at, 1, ...value), plural.value),
  ]);
}
