import type { i18n } from 'i18next';
import { createFormat, defineFormats, type Wording } from '../formats';

type Options = Record<string, unknown>;
type AnyFormat = Record<string, (value: unknown, options?: unknown) => string>;

/** What i18next hands a format: the options in the message, under the call's values. */
interface Call extends Options {
  $spec: string;
  $wording?: Wording;
  formatParams?: Record<string, Options>;
  interpolationkey: string;
}

const INTL_OPTION =
  /^(style|type|numer|numberingS|currency|unit|notation|compactD|useG|signD|m..imum|rounding|trailingZ|calendar|dateS|timeS|timeZ|hour|weekday|era|year|month|day|minute|second|fractionalS|range)/;

/** `long` stays a string; `month: long; hour12: false` becomes an object. */
function parseArgument(text: string | undefined): Options | string | undefined {
  if (!text?.includes(':')) return text?.trim();
  const pairs = Array.from(text.matchAll(/(\w+)\s*:\s*'?([^;\s']+)/g), ([, key, value]) => [
    key,
    /^(\d+|true|false)$/.test(value!) ? JSON.parse(value!) : value,
  ]);
  return Object.fromEntries(pairs);
}

function apply(locale: string, name: string, value: unknown, lng: string, call: Call): string {
  const argument = parseArgument(new RegExp(`${name}\\s*\\((.*?)\\)`, 'i').exec(call.$spec)?.[1]);
  const params = call.formatParams?.[call.interpolationkey];
  const run = (language: string, options: unknown) =>
    (createFormat(language, call.$wording) as AnyFormat)[name === 'datetime' ? 'date' : name]!(
      value,
      options,
    );

  // i18next's `relativetime` takes a count of days or the like, and ours a moment.
  const counts = name === 'relativeTime' && (call.range || Math.abs(value as number) < 1e9);
  if (!counts && !/^(number|currency|datetime|list)$/.test(name))
    return run(locale, params ?? argument);

  const short = counts ? 'range' : name === 'list' ? 'type' : name;
  const written: Options = {
    ...(counts ? { range: 'day' } : {}),
    ...(typeof argument === 'string' ? { [short]: argument } : argument),
  };
  // i18next's own formats also take their options from the call. A message's currency stands.
  const given = Object.entries(call).filter(
    ([key]) => INTL_OPTION.test(key) && !(key === 'currency' && written.currency),
  );
  const text = run(lng, { ...written, ...Object.fromEntries(given), ...params });
  // A value such as `type` or `locale` was not meant as an option after all.
  return text === '–' ? run(locale, { ...written, ...params }) : text;
}

/** Registers formats.ts with i18next's formatter, so `{{value, name}}` is `format.name(value)`. */
export function addFormats({ services, language }: i18n): void {
  const formatter = services.formatter!;
  for (const name of [...Object.keys(defineFormats(language)), 'datetime'])
    formatter.add(name, (value, lng, call) => apply(language, name, value, lng!, call));

  // i18next drops an argument that is no `name: value` pair, so the message's own words go along.
  Object.assign(services.interpolator, {
    format: (value: unknown, $spec: string, lng: string, call: Call) =>
      value == null && call.interpolationkey in call
        ? '–'
        : formatter.format(value, $spec, lng, { ...call, $spec }),
  });
}
