import type { ReactNode } from 'react';
import { useTranslation as useOnEitherSide } from './hooks/shared-full';
import type { ClientNamespace, Translator } from './types';

/** Translates in a component that is not async, whether the server or the browser renders it. */
export const useTranslation = useOnEitherSide;

type MessageProps<N extends ClientNamespace> = { ns: N } & Parameters<Translator<N>['Trans']>[0];

/** `Trans` for JSX that can call no hook: in a class, in a helper, or in a list of table columns. */
export function Message<N extends ClientNamespace>({ ns, ...props }: MessageProps<N>): ReactNode {
  const { Trans } = useTranslation(ns as ClientNamespace);
  return (Trans as (props: object) => ReactNode)(props);
}
