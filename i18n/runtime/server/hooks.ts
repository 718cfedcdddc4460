import { cache, use, type ReactNode } from 'react';
import { createTranslation } from './create-translation';
import type { Namespaces } from '../messages/types';

// `use` needs the same promise each time that React renders the component.
const translatorFor = cache((names: string, keyPrefix?: string) =>
  createTranslation(names.split(',') as unknown as Namespaces, {
    keyPrefix: keyPrefix as undefined,
  }),
);

/** `useTranslation` in a server component. */
export function useTranslation(ns: Namespaces = 'common', options: { keyPrefix?: string } = {}) {
  return use(translatorFor(String(ns), options.keyPrefix));
}

export function Message({ ns, ...props }: { ns: Namespaces }): ReactNode {
  const { Trans } = useTranslation(ns);
  return (Trans as (props: object) => ReactNode)(props);
}
