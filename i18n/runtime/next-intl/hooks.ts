import { useMemo, type ReactNode } from 'react';
import { useLocale } from '#next-intl';
import { config } from '../site/settings';
import { formatterFor } from './formatter';

export function useFormatter(): ReturnType<typeof formatterFor> {
  const locale = useLocale();
  return useMemo(() => formatterFor(locale), [locale]);
}

export const useTimeZone = (): string => config.timeZone;

/** Each page sends its own messages, so this has nothing to do. */
export const NextIntlClientProvider = (props: {
  children: ReactNode;
  [prop: string]: unknown;
}): ReactNode => props.children;

export const hasLocale = <Tag extends string>(locales: readonly Tag[], tag: unknown): tag is Tag =>
  locales.includes(tag as Tag);

/** The config has what it says. It is here for the code that reads it. */
export const defineRouting = <const Routing extends object>(routing: Routing): Routing => routing;
