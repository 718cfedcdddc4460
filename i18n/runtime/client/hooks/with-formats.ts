import { useMemo } from 'react';
import { createFormat } from '#site/formats';
import { useServerFormatting } from '../use-server-formatting';
import { useLocale } from '../contexts';
import { formatsFor } from './formats';
import { useTranslation as usePlain, type HookOptions } from './plain';

// plain.ts with `format`, formats in messages, and ICU, for the modules that use them.

export function useTranslation(ns: string | string[] = 'common', options: HookOptions) {
  const locale = useLocale();
  const intercept = useServerFormatting();
  const [format, formats] = useMemo(
    () => [createFormat(locale, intercept), formatsFor(locale, intercept)] as const,
    [locale, intercept],
  );
  return { ...usePlain(ns, options, formats), format };
}
