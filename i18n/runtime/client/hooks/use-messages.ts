import { use, useMemo } from 'react';
import type { Reader } from '../../messages/translate/find';
import { createT } from '../../messages/translate/translate';
import { DEFAULT_NAMESPACE, dirOf } from '../../site/settings';
import { useLocale } from '../contexts';
import { useServerFormatting } from '../use-server-formatting';
import { useCatalogs } from './use-catalogs';

// The hook. By itself it gives a `t` that can show any message. What else `useTranslation` gives comes
// from extras, and the build gives a module only those that its code uses. See by-need.ts.

/** The module that calls the hook. */
export interface Caller extends Pick<Reader, 'createFormat' | 'compile'> {
  /** By this the hook sees whether the page has sent this module's keys. */
  id?: string;
  useTrans?(names: string, keyPrefix: string | undefined, caller: Caller): unknown;
  withI18next?(reader: Reader, keyPrefix?: string): object;
}

let formats: Promise<Pick<Reader, 'createFormat'>> | undefined;

/** The site's formats.ts. The promise is the same one each time, as React's `use` needs. */
function loadFormats() {
  // Forgotten after a failure, once React has shown that, so that "try again" asks anew.
  if (!formats)
    (formats = import('#site/formats')).catch(() => setTimeout(() => (formats = undefined), 500));
  return formats;
}

export function useMessages(
  ns: string | readonly string[] | undefined,
  keyPrefix: string | undefined,
  caller: Caller,
) {
  const locale = useLocale();
  const names = String(ns ?? DEFAULT_NAMESPACE);
  const catalogs = useCatalogs(names.split(','), caller.id);
  const intercept = useServerFormatting();
  const lacksFormats = !caller.createFormat && catalogs.some((it) => it.needsFormats);
  const { createFormat } = lacksFormats ? use(loadFormats()) : caller;
  const Trans = caller.useTrans?.(names, keyPrefix, caller);

  const versions = catalogs.map(({ version }) => version).join();
  return useMemo(() => {
    const { compile } = caller;
    const reader = {
      locale,
      namespaces: names.split(','),
      catalogs,
      intercept,
      createFormat,
      compile,
    };
    return {
      t: createT(reader, keyPrefix),
      Trans,
      format: createFormat?.(locale, intercept),
      locale,
      dir: dirOf(locale),
      ...caller.withI18next?.(reader, keyPrefix),
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a refresh brings new catalogs with the same text
  }, [locale, names, keyPrefix, versions, intercept, createFormat, Trans, caller]);
}
