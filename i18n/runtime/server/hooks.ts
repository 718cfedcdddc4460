import { cache, use, type ReactNode } from 'react';
import { createTranslation } from './create-translation';
import type { Namespaces } from '../messages/types';
import { DEFAULT_NAMESPACE } from '../site/settings';

// `use` needs the same promise each time that React renders the component.
const translatorFor = cache((names: string, keyPrefix?: string) =>
  createTranslation(names.split(',') as unknown as Namespaces, {
    keyPrefix: keyPrefix as undefined,
  }),
);

// The hook in a server component, under the names that a client component imports.

export const useMessages = (ns: Namespaces | undefined, keyPrefix?: string) =>
  use(translatorFor(String(ns ?? DEFAULT_NAMESPACE), keyPrefix));

export const useTranslation = (ns?: Namespaces, options?: { keyPrefix?: string }) =>
  useMessages(ns, options?.keyPrefix);

export function useMessage(ns: Namespaces, keyPrefix: undefined, _: unknown, props: object) {
  return (useMessages(ns, keyPrefix).Trans as (props: object) => ReactNode)(props);
}

export function Message(props: { ns: Namespaces }): ReactNode {
  return useMessage(props.ns, undefined, undefined, props);
}

// The server's translator has all that these would add.
export const [compile, createFormat, piecesInCode, useTrans, withI18next] = Array<undefined>(5);
