import { PLACEHOLDER } from '../syntax';

// A translation may word a value in its own way, as with `date(long)` for `date(short)`. It may not
// make it another value, as with `currency(EUR)` for `currency(CHF)`.

type Options = Record<string, unknown>;

/** The built-in formats that take options, with the one that a bare argument sets. */
const BARE_ARGUMENT: Record<string, string> = {
  number: '',
  compact: '',
  percent: '',
  currency: 'currency',
  unit: 'unit',
  list: 'type',
  date: 'dateStyle',
  daterange: 'dateStyle',
  datetime: '',
  time: 'timeStyle',
  relativetime: 'range',
};

/** `currency(EUR)` as `{ style: 'currency', currency: 'EUR' }`. Nothing for a site's own format. */
function readFormat(spec: string): { name: string; options: Options } | undefined {
  const [, written = '', argument = ''] = /^(\w+)\s*(?:\((.*?)\))?/.exec(spec) ?? [];
  const name = written.toLowerCase();
  if (!Object.hasOwn(BARE_ARGUMENT, name)) return;
  const options: Options = /^(currency|percent|unit)$/.test(name) ? { style: name } : {};
  for (const [, option, value] of argument.matchAll(/(\w+)\s*:\s*'?([^;\s']+)/g))
    options[option!] = /^(true|false)$/.test(value!) ? value === 'true' : value;
  if (argument && !argument.includes(':')) options[BARE_ARGUMENT[name]!] = argument.trim();
  return { name, options };
}

/** Of `Intl`'s options, those that make a value another one, in words. */
export function meaningOf(options: object): string {
  const { style, currency, unit, scale, timeZone, range, type } = options as Options;
  const parts = [
    /^(currency|percent|unit)$/.test(String(style)) && style,
    currency && String(currency).toUpperCase(),
    unit,
    scale && `times ${scale}`,
    timeZone && `in ${timeZone}`,
    range && `a count of ${String(range).replace(/s?$/, 's')}`,
    type !== 'conjunction' && type,
  ];
  return parts.filter(Boolean).join(' ') || 'it is';
}

const placeholders = (text: string) =>
  Array.from(text.matchAll(PLACEHOLDER), ([whole, name, spec = '']) => {
    const format = readFormat(spec);
    const kind = format?.name === 'time' ? 'a time ' : '';
    return { whole, name, spec, format, meaning: kind + meaningOf(format?.options ?? {}) };
  });

/** The `Intl` options of each placeholder that has a built-in format. */
export const optionsIn = (text: string): Options[] =>
  placeholders(text).flatMap(({ format }) => (format ? [format.options] : []));

export function changedMeaning(text: string, source: string): string | undefined {
  const originals = placeholders(source);
  for (const { whole, name, meaning } of placeholders(text)) {
    const alike = originals.filter((it) => it.name === name);
    if (alike.length && !alike.some((it) => it.meaning === meaning))
      return `has ${whole} for the source's ${alike[0]!.whole}, which means something else. Copy the placeholder from the source.`;
  }
}

/** Throws where `Intl` would, and the page would show a dash. */
function tryFormat({ name, options }: { name: string; options: Options }): void {
  const range = (options.range ?? 'day') as Intl.RelativeTimeFormatUnit;
  if (name === 'relativetime') new Intl.RelativeTimeFormat('en', options).format(1, range);
  else if (name === 'list') new Intl.ListFormat('en', options);
  else if (/date|time/.test(name)) new Intl.DateTimeFormat('en', options);
  // The call may give the currency or the unit.
  else new Intl.NumberFormat('en', { currency: 'EUR', unit: 'meter', ...options });
}

/** A style that does not exist. One that `trusted` has too is the site's own business. */
export function styleFault(text: string, trusted = ''): string | undefined {
  for (const { whole, spec, format } of placeholders(text)) {
    try {
      if (format && !trusted.includes(spec)) tryFormat(format);
    } catch {
      return `has ${whole}, with a style that does not exist. Styles are not translated.`;
    }
  }
}
