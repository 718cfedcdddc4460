import { useMemo, type ReactNode } from 'react';
import { useServerFormatting } from '../browser/use-server-formatting';
import { createFormat } from '../formats';
import { protect } from '../translate/escape';
import { renderTrans, type AnyTransProps } from '../translate/trans';
import type { Extras } from './fill';
import { useTranslation as useSmall } from './small';

// small.ts with `Trans`, `Message`, `format` and `{{n, number}}`, for the modules that use them.

type Options = { keyPrefix?: string };

function useWithFormats(ns: string | string[], keyPrefix?: string) {
  const small = useSmall(ns, { keyPrefix });
  const intercept = useServerFormatting();
  return useMemo(() => {
    const format = createFormat(small.locale, intercept);
    const t = (key: string, values?: Record<string, unknown>, extras?: Extras) =>
      small.t(key, values, { number: format.number, ...extras });
    return { ...small, t, format };
  }, [small, intercept]);
}

export function Message({ ns, keyPrefix, ...props }: AnyTransProps & Options): ReactNode {
  const { t } = useWithFormats(ns as string, keyPrefix);
  return renderTrans((key, values) => t(key, values, { protect }), props, true);
}

/** One component type for all languages, so that a switch remounts nothing inside its tags. */
const transFor = (names: string, keyPrefix?: string) =>
  function Trans(props: AnyTransProps) {
    return Message({ ...props, ns: names as AnyTransProps['ns'], keyPrefix });
  };

export function useTranslation(ns: string | string[] = 'common', { keyPrefix }: Options = {}) {
  const names = String(ns);
  const Trans = useMemo(() => transFor(names, keyPrefix), [names, keyPrefix]);
  return { ...useWithFormats(ns, keyPrefix), Trans };
}
