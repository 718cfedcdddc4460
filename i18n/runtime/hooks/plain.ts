import { use, useMemo } from 'react';
import { useLocaleState } from '../locale-provider/contexts';
import { dirOf, type Locale } from '../site/settings';
import { fill, type Extras, type Prepared } from './fill';
import { PreparedContext } from './prepared-provider';

// `useTranslation` for text, values and plurals, without i18next.

type Values = Record<string, unknown>;
export type HookOptions = { keyPrefix?: string; moduleId?: string };

const loads = new Map<string, Promise<(key: string, values?: Values) => string>>();

/** The promise is the same one each time, as React's `use` needs. */
function loadI18next(locale: Locale, names: string, revision?: string) {
  const id = locale + names + revision;
  if (!loads.has(id)) {
    const loading = import('./load-i18next').then((it) =>
      it.loadWhole(locale, names.split(','), revision),
    );
    loads.set(id, loading);
    // Kept just long enough for React to show the failure; "try again" then asks anew.
    loading.catch(() => setTimeout(() => loads.delete(id), 500));
  }
  return loads.get(id)!;
}

export function useTranslation(ns: string | string[] = 'common', options: HookOptions) {
  const { locale, revision } = useLocaleState();
  const messages = use(PreparedContext);
  const [names, prefix] = [String(ns), options.keyPrefix ? `${options.keyPrefix}.` : ''];

  // A component may be shown outside its page, as in a toast, where its messages did not come along.
  const whole = messages[options.moduleId!] ? undefined : use(loadI18next(locale, names, revision));

  return useMemo(() => {
    const t = (key: string, values?: Values, extras?: Partial<Extras>): string => {
      if (whole) return whole(prefix + key, values);
      const message = messages[`${names.split(',')[0]}:${prefix}${key}`] ?? messages[key];
      // A live translation may format a number where the bundled text does not.
      const number = (value: number) => Number(value).toLocaleString(locale);
      return fill(message as Prepared | undefined, values, { number, ...extras }) ?? prefix + key;
    };
    return { t, locale, dir: dirOf(locale) };
  }, [whole, messages, names, prefix, locale]);
}
