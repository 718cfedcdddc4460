import { useMemo, type ReactNode } from 'react';
import { useServerFormatting } from '../browser/use-server-formatting';
import { createFormat } from '#site/formats';
import { protect } from '../translate/escape';
import { renderTrans, type AnyTransProps } from '../translate/trans';
import type { Extras } from './fill';
import { useTranslation as usePlain, type HookOptions } from './plain';

// plain.ts with `Trans`, `Message`, `format` and `{{n, number}}`, for the modules that use them.

function useWithFormats(ns: string | string[], options: HookOptions) {
  const { t: plainT, locale, dir } = usePlain(ns, options);
  const intercept = useServerFormatting();
  return useMemo(() => {
    const format = createFormat(locale, intercept);
    const t = (key: string, values?: Record<string, unknown>, extras?: Partial<Extras>) =>
      plainT(key, values, { number: format.number, ...extras });
    return { t, locale, dir, format };
  }, [plainT, locale, dir, intercept]);
}

export function Message(given: AnyTransProps & HookOptions): ReactNode {
  const { ns, keyPrefix, moduleId, ...props } = given;
  const { t } = useWithFormats(ns as string, { keyPrefix, moduleId });
  return renderTrans((key, values) => t(key, values, { protect }), props, true);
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
