import { cached } from './cached';
import { plainCharacters } from './plain-characters';

/** A keyboard has only the plain one of each of these. */
const inPlainSigns = (text: string) =>
  plainCharacters(text).replace(/\s/g, ' ').replaceAll('’', "'").replaceAll('−', '-');

function signsOf(locale: string) {
  const parts = cached(Intl.NumberFormat, locale, {}).formatToParts(1234567890.5);
  const signOf = (type: string) => parts.find((part) => part.type === type)!.value;
  const groups = parts
    .filter(({ type }) => type === 'integer')
    .map(({ value }) => [...value].length);
  return {
    decimal: signOf('decimal'),
    group: inPlainSigns(`0${signOf('group')}0`).slice(1, -1),
    /** Three, but two in India: 12,34,567. */
    innerSize: groups.at(-2)!,
  };
}

/** `1234.5` as a language writes it, with no separator between the thousands. */
export const writeNumber = (plain: string, locale: string): string =>
  plain.replace('.', signsOf(locale).decimal);

/** `1.234,5` in German as `1234.5`. It stays text, so that no digit is lost. */
export function plainNumber(text: string, locale: string): string | undefined {
  const { decimal, group, innerSize } = signsOf(locale);
  // Arabic's own two signs mean the same in every language.
  const plain = inPlainSigns(text).replaceAll('٫', decimal).replaceAll('٬', group);
  const sign = /^[+-]/.exec(plain)?.[0] ?? '';
  const [whole = '', fraction, ...more] = plain.slice(sign.length).split(decimal);
  if (more.length || (fraction !== undefined && !/^\d+$/.test(fraction))) return;

  const [first = '', ...rest] = whole.split(whole.includes(' ') ? ' ' : group);
  const isWellGrouped = rest.length
    ? /^[1-9]\d{0,2}$/.test(first) &&
      rest.every(
        (part, at) => /^\d+$/.test(part) && part.length === (at < rest.length - 1 ? innerSize : 3),
      )
    : /^\d+$/.test(first) || (first === '' && fraction !== undefined);
  if (isWellGrouped) return `${sign}${first}${rest.join('')}${fraction ? `.${fraction}` : ''}`;
}

/**
 * Reads a number as a language writes it, in the digits of any script: `1.234,5` in German. It gives
 * nothing for any other text, such as `1.5` there, where the dot cannot be what it seems.
 */
export function readNumber(text: string, locale: string): number | undefined {
  const plain = plainNumber(text, locale);
  return plain === undefined ? undefined : Number(plain);
}
