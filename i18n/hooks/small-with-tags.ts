import { useMemo, type ReactNode } from 'react';
import { useServerFormatting } from '../browser/use-server-formatting';
import { createFormat } from '../formats';
import { protect } from '../translate/escape';
import { renderTrans, type AnyTransProps } from '../translate/trans';
import { useTranslation as useSmall } from './small';

// small.ts with `Trans`, `Message` and `format`, for the modules that use them.

type Options = { keyPrefix?: string };

export function Message({ ns, keyPrefix, ...props }: AnyTransProps & Options): ReactNode {
  const { t } = useSmall(ns as string, { keyPrefix });
  return renderTrans((key, values) => t(key, values, protect), props, true);
}

/** One component type for all languages, so that a switch remounts nothing inside its tags. */
const transFor = (names: string, keyPrefix?: string) =>
  function Trans(props: AnyTransProps) {
    return Message({ ...props, ns: names as AnyTransProps['ns'], keyPrefix });
  };

export function useTranslation(ns: string | string[] = 'common', { keyPrefix }: Options = {}) {
  const small = useSmall(ns, { keyPrefix });
  const intercept = useServerFormatting();
  const names = String(ns);
  const Trans = useMemo(() => transFor(names, keyPrefix), [names, keyPrefix]);
  const format = useMemo(() => createFormat(small.locale, intercept), [small.locale, intercept]);
  return { ...small, Trans, format };
}
