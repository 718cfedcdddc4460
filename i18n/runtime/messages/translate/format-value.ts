import { createFormat } from '#site/formats';
import { NO_VALUE, type FormatInterceptor } from '../../formats/built-in';

// Makes `{{value, name(argument)}}` in a message call `format.name(value, argument)`.

type Options = Record<string, unknown>;
type Argument = Options | string | undefined;
type AnyFormat = Record<string, (value: unknown, options?: unknown) => string>;

/** What i18next hands a format: the options in the message, under the call's values. */
export interface Call extends Options {
  /** The placeholder's own words: `date(long)`. */
  $spec: string;
  $intercept?: FormatInterceptor;
  formatParams?: Record<string, Options>;
  interpolationkey: string;
}

/** The formats that i18next has too, with the option that a bare argument such as `(EUR)` sets. */
const STOCK_FORMATS: Record<string, string> = {
  number: 'number',
  currency: 'currency',
  datetime: 'datetime',
  list: 'type',
  relativeTime: 'range',
};

/** How the names of `Intl`'s options begin: `minimum` covers `minimumFractionDigits`. */
const INTL_OPTIONS = `style type numer numberingS currency unit notation compactD useG signD minimum
  maximum rounding trailingZ calendar dateS timeS timeZ hour weekday era year month day minute second
  fractionalS range`.split(/\s+/);

/** `month: long` or `hour12: false`. */
const NAME_AND_VALUE = /(\w+)\s*:\s*'?([^;\s']+)/g;

/** In `date(long)` the string `long`. In `date(month: long; hour12: false)` an object. */
function argumentOf(name: string, spec: string): Argument {
  const text = new RegExp(`${name}\\s*\\((.*?)\\)`, 'i').exec(spec)?.[1];
  if (!text?.includes(':')) return text?.trim();
  const pairs = Array.from(text.matchAll(NAME_AND_VALUE), ([, key, value]) => {
    const isNumberOrBoolean = /^(\d+|true|false)$/.test(value!);
    return [key, isNumberOrBoolean ? JSON.parse(value!) : value];
  });
  return Object.fromEntries(pairs);
}

/** i18next's `relativetime` takes a count of days or the like, and ours a moment. */
function isStockFormat(name: string, value: unknown, call: Call): boolean {
  if (name !== 'relativeTime') return name in STOCK_FORMATS;
  return Boolean(call.range) || Math.abs(value as number) < 1e9;
}

function optionsInMessage(name: string, argument: Argument): Options {
  const written = typeof argument === 'string' ? { [STOCK_FORMATS[name]!]: argument } : argument;
  return name === 'relativeTime' ? { range: 'day', ...written } : { ...written };
}

/** i18next's own formats also take options from the call's values. A message's currency stands. */
function optionsInCall(call: Call, inMessage: Options): Options {
  const isOption = (key: string) => INTL_OPTIONS.some((start) => key.startsWith(start));
  const options = Object.fromEntries(Object.entries(call).filter(([key]) => isOption(key)));
  return inMessage.currency ? { ...options, currency: inMessage.currency } : options;
}

/** `locale` is the page's. `lng` is the same, unless the call names another. */
export function formatValue(name: string, value: unknown, locale: string, lng: string, call: Call) {
  const argument = argumentOf(name, call.$spec);
  const forThisValue = call.formatParams?.[call.interpolationkey];
  function run(language: string, options: unknown): string {
    const formats = createFormat(language, call.$intercept) as AnyFormat;
    // A misspelt format leaves its value as it is.
    return formats[name === 'datetime' ? 'date' : name]?.(value, options) ?? `${value ?? NO_VALUE}`;
  }
  if (!isStockFormat(name, value, call)) return run(locale, forThisValue ?? argument);

  const inMessage = optionsInMessage(name, argument);
  const text = run(lng, { ...inMessage, ...optionsInCall(call, inMessage), ...forThisValue });
  // A value such as `type` or `locale` was not meant as an option after all.
  return text === NO_VALUE ? run(locale, { ...inMessage, ...forThisValue }) : text;
}
