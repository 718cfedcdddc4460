import { useMemo } from 'react';
import { useMessages } from '#hook/extras';
import type { Caller } from '../client/hooks/use-messages';
import { NAMESPACE, translatorOn, type Translator } from './translator';

const ANY_MODULE: Caller = {};

/** In a build, the plugin gives each module's calls a `caller`, as it does for our own hook. */
export function useTranslationsIn(caller: Caller, prefix?: string): Translator {
  const { t } = useMessages(NAMESPACE, prefix, caller);
  return useMemo(() => translatorOn(t), [t]);
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- apps write `typeof useTranslations<'shop'>`
export function useTranslations<Namespace extends string = never>(prefix?: string): Translator {
  return useTranslationsIn(ANY_MODULE, prefix);
}
