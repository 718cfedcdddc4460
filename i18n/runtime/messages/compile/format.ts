import { defineFormats } from '#site/formats';
import { expand, isolate, optionsOf, type IntlCall } from '../../formats/built-in';
import type { IntlOptions } from '../../formats/intl';
import type { Part, ValueFormat } from '../tree';

// `{{price, currency(EUR)}}` means `format.currency(price, 'EUR')`.

/** The formats that i18next has too, with the option that a bare argument sets. */
const STOCK_FORMATS: Record<string, string> = {
  number: 'number',
  currency: 'currency',
  datetime: 'datetime',
  list: 'type',
  relativetime: 'range',
};

/** `number` or `date(month: long)`: the name, then the argument. */
const FORMAT = /([^,()]+)(?:\(([^)]*)\)?)?/g;
/** `month: long` or `hour12: false`. */
const NAME_AND_VALUE = /(?<!\w)(\w+)\s*:\s*'?([^;\s']+)/g;

/** In `date(long)` the string `long`. In `date(month: long; hour12: false)` an object. */
function argumentOf(text: string | undefined): IntlOptions | string | undefined {
  if (!text?.includes(':')) return text?.trim() || undefined;
  const pairs = Array.from(text.matchAll(NAME_AND_VALUE), ([, key, value = '']) => {
    if (value === 'true' || value === 'false') return [key, value === 'true'];
    return [key, /^\d+$/.test(value) ? Number(value) : value];
  });
  return Object.fromEntries(pairs);
}

const definitions = new Map<string, Map<string, [name: string, define: object]>>();

/** i18next minds no letter case in a format's name. */
function definitionOf(locale: string, written: string) {
  if (!definitions.has(locale)) {
    const formats = Object.entries(defineFormats(locale));
    definitions.set(locale, new Map(formats.map((it) => [it[0].toLowerCase(), it])));
  }
  return definitions.get(locale)!.get(written === 'datetime' ? 'date' : written);
}

function formatOf(written: string, [name, define]: [string, object], text?: string): ValueFormat {
  // A format of the site's own has no such field, also if it replaces a built-in one.
  const { intl } = define as { intl?: IntlCall };
  const call = intl ? { kind: intl.kind, ...(intl.fixed && { fixed: intl.fixed }) } : { name };
  const given = argumentOf(text);
  if (!Object.hasOwn(STOCK_FORMATS, written)) {
    const argument = intl ? optionsOf(intl, given) : given;
    return { ...call, ...(argument && { argument }) };
  }
  const argument = {
    ...(written === 'currency' && !intl && { style: 'currency' }),
    ...(written === 'relativetime' && { mayBeDays: true }),
    ...expand<IntlOptions | undefined>(STOCK_FORMATS[written]!, given),
  };
  return { ...call, ...(Object.keys(argument).length > 0 && { argument }), readsCall: true };
}

/** Puts each format of `number, isolate` around a value, or around `input`. A misspelt one does nothing. */
export function compileFormats(locale: string, name: string, spec: string, input?: Part[]): Part[] {
  for (const [, words = '', argument] of spec.matchAll(FORMAT)) {
    const written = words.trim().toLowerCase();
    const definition = definitionOf(locale, written);
    if (!definition) continue;
    if (definition[1] === isolate) {
      const [start, end] = isolate('');
      input = [start!, ...(input ?? [['value', name]]), end!];
    } else {
      const format = formatOf(written, definition, argument);
      input = [input ? ['format', name, format, input] : ['format', name, format]];
    }
  }
  return input ?? [['value', name]];
}
