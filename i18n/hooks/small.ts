import { use, useMemo, useState } from 'react';
import { useLocaleState } from '../locale-provider';
import { dirOf, type Locale } from '../settings';
import { fill, type Extras, type Settled } from './fill';
import { SettledContext } from './settled-provider';

// `useTranslation` without i18next. The plugin gives it to each module that needs no more.

type Values = Record<string, unknown>;

const loads = new Map<string, Promise<(key: string, values?: Values) => string>>();

/** The promise is the same one each time, as React's `use` needs. */
function loadI18next(locale: Locale, names: string, revision?: string) {
  const id = locale + names + revision;
  if (!loads.has(id)) {
    const loading = import('./whole').then((it) =>
      it.loadWhole(locale, names.split(','), revision),
    );
    loads.set(id, loading);
    // Kept just long enough for React to show the failure; "try again" then asks anew.
    loading.catch(() => setTimeout(() => loads.delete(id), 500));
  }
  return loads.get(id)!;
}

export function useTranslation(ns: string | string[] = 'common', options?: { keyPrefix?: string }) {
  const { locale, revision } = useLocaleState();
  const messages = use(SettledContext);
  const [hasMissed, setHasMissed] = useState(false);
  const [names, prefix] = [String(ns), options?.keyPrefix ? `${options.keyPrefix}.` : ''];

  // The page did not bring what this component needs, so it takes the long way.
  const isShort = hasMissed || !names.split(',').every((name) => messages[name]);
  const whole = isShort ? use(loadI18next(locale, names, revision)) : undefined;

  return useMemo(() => {
    const t = (key: string, values?: Values, extras?: Extras): string => {
      if (whole) return whole(prefix + key, values);
      const message =
        messages[`${names.split(',')[0]}:${prefix}${key}`] ??
        (key.includes(':') ? messages[key] : undefined);
      const text = fill(message as Settled | undefined, values, extras);
      // No raw key shows while the namespace is on its way.
      if (text === undefined) queueMicrotask(() => setHasMissed(true));
      return text ?? '';
    };
    return { t, locale, dir: dirOf(locale) };
  }, [whole, messages, names, prefix, locale]);
}
