import { useMemo } from 'react';
import { useLocale, useSettings } from '#next-intl';
import { config } from '../site/settings';
import { formatterFor } from './formatter';

export function useFormatter(): ReturnType<typeof formatterFor> {
  const [locale, settings] = [useLocale(), useSettings()];
  return useMemo(() => formatterFor(locale, settings), [locale, settings]);
}

export const useTimeZone = (): string => useSettings().timeZone ?? config.timeZone;

export const hasLocale = <Tag extends string>(locales: readonly Tag[], tag: unknown): tag is Tag =>
  locales.includes(tag as Tag);

/** The config has what it says. It is here for the code that reads it. */
export const defineRouting = <const Routing extends object>(routing: Routing): Routing => routing;
