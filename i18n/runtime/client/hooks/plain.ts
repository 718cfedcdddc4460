import { use, useMemo } from 'react';
import { useLocaleState } from '../contexts';
import { dirOf, type Locale } from '../../site/settings';
import { fill, find, type Formats, type Values } from '../../messages/fill';
import { PreparedContext } from './prepared-provider';

// `useTranslation` for text, values, plurals, ordinals and contexts, without i18next.

export type HookOptions = { keyPrefix?: string; moduleId?: string };

const loads = new Map<string, Promise<(keys: string[], values: Values) => string>>();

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

export function useTranslation(
  ns: string | string[] = 'common',
  options: HookOptions,
  formats?: Formats,
) {
  const { locale, revision } = useLocaleState();
  const messages = use(PreparedContext);
  const [names, prefix] = [String(ns), options.keyPrefix ? `${options.keyPrefix}.` : ''];

  // A component may be shown outside its page, as in a toast, where its messages did not come along.
  const hasMessages = messages.modules.includes(options.moduleId!);
  const whole = hasMessages ? undefined : use(loadI18next(locale, names, revision));

  return useMemo(() => {
    function t(key: string | string[], given?: Values | string, more?: Values): string {
      const values = typeof given === 'string' ? { defaultValue: given, ...more } : (given ?? {});
      const keys = [key].flat().map((it) => prefix + it);
      if (whole) return whole(keys, values);

      const namespaces = [values.ns ?? names.split(',')[0]].flat();
      // A key may name its namespace itself.
      const wanted = keys.flatMap((it) => [...namespaces.map((name) => `${name}:${it}`), it]);
      const text =
        wanted.map((it) => find(messages, it, values)).find(Boolean) ?? values.defaultValue;
      return text === undefined ? keys.at(-1)! : fill(String(text), values, formats);
    }
    return { t, locale, dir: dirOf(locale) };
  }, [whole, messages, names, prefix, locale, formats]);
}
