import { useMemo } from 'react';
import { useMessages } from '#hook/extras';
import { useSettings } from '#next-intl';
import type { Caller } from '../client/hooks/use-messages';
import { NAMESPACE, translatorOn } from './translator';
import type { Prefix, Translator } from './types';

const ANY_MODULE: Caller = {};

/** In a build, the plugin gives each module's calls a `caller`, as it does for our own hook. */
export function useTranslationsIn(caller: Caller, prefix?: string): Translator {
  const { t } = useMessages(NAMESPACE, prefix, caller);
  const settings = useSettings();
  return useMemo(() => translatorOn(t, settings), [t, settings]);
}

export function useTranslations<P extends Prefix = never>(prefix?: P): Translator<P> {
  return useTranslationsIn(ANY_MODULE, prefix);
}
