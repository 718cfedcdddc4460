import { useMemo, type ReactNode } from 'react';
import { renderTrans, type AnyTransProps } from '../../messages/translate/trans';
import type { HookOptions } from './plain';
import { useTranslation as useWithFormats } from './with-formats';

// with-formats.ts with `Trans` and `Message`, for the modules that use them.

export function Message(given: AnyTransProps & HookOptions): ReactNode {
  const { ns, keyPrefix, moduleId, ...props } = given;
  const { t } = useWithFormats(ns as string, { keyPrefix, moduleId });
  return renderTrans(t, props, true);
}

/** One component type for all languages, so that a switch remounts nothing inside its tags. */
const transFor = (names: string, options: HookOptions) =>
  function Trans(props: AnyTransProps) {
    return Message({ ...props, ns: names as AnyTransProps['ns'], ...options });
  };

export function useTranslation(ns: string | string[] = 'common', options: HookOptions) {
  const [names, { keyPrefix, moduleId }] = [String(ns), options];
  const Trans = useMemo(
    () => transFor(names, { keyPrefix, moduleId }),
    [names, keyPrefix, moduleId],
  );
  return { ...useWithFormats(ns, options), Trans };
}
