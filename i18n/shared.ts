import type { ReactNode } from 'react';
import { useTranslation as useOnEitherSide } from './hooks/shared-full';
import type { ClientNamespace, Key, MessageProps } from './types';

/** Translates in a component that is not async, whether the server or the browser renders it. */
export const useTranslation = useOnEitherSide;

/** `Trans` for JSX that can call no hook: in a class, in a helper, or in a list of table columns. */
export function Message<N extends ClientNamespace, K extends Key<N>>(
  props: MessageProps<N, K>,
): ReactNode;
export function Message({ ns, ...props }: { ns: string }): ReactNode {
  return useUntyped(ns).Trans(props);
}

// With the types of every namespace at once, the type checker would walk every key of the site.
const useUntyped = useTranslation as unknown as (ns: string) => { Trans(props: object): ReactNode };
