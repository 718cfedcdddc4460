import type { i18n } from 'i18next';
import { defineFormats } from '#site/formats';
import { NO_VALUE } from '../../formats/built-in';
import { formatValue, type Call } from './format-value';

/** Registers formats.ts with i18next's formatter. */
export function addFormats({ services, language }: i18n): void {
  const formatter = services.formatter!;
  for (const name of [...Object.keys(defineFormats(language)), 'datetime'])
    formatter.add(name, (value, lng, call) => formatValue(name, value, language, lng!, call));

  // i18next drops an argument that is no `name: value` pair, so the message's own words go along.
  function format(value: unknown, $spec: string, lng: string, call: Call): string {
    const isGivenAsNothing = value == null && call.interpolationkey in call;
    return isGivenAsNothing ? NO_VALUE : formatter.format(value, $spec, lng, { ...call, $spec });
  }
  Object.assign(services.interpolator, { format });
}
