'use client';

import type { ReactNode } from 'react';
import type {
  ClientNamespace,
  ClientNamespaces,
  DefaultNamespace,
  Key,
} from '../../messages/types';
import type { KeyPrefix, MessageProps, Translator } from '../../messages/types';
import { compile, createFormat, piecesInCode, useMessage, useMessages } from './extras';
import { useTrans, withI18next } from './extras';

// The hook with every extra, for `dev`, for unit tests, and for a module that the build cannot read.

const caller = { compile, createFormat, piecesInCode, useTrans, withI18next };

/** `Trans` for JSX that can call no hook: in a class, in a helper, or in a list of table columns. */
export function Message<N extends ClientNamespace, K extends Key<N>>(
  props: MessageProps<N, K>,
): ReactNode;
export function Message(props: { ns: string }): ReactNode {
  return useMessage(props.ns, undefined, caller, props as object);
}

/** Translates in a client component. With no namespace, from the config's `defaultNamespace`. */
export function useTranslation<P extends KeyPrefix<DefaultNamespace> | undefined = undefined>(
  ns?: undefined,
  options?: { keyPrefix?: P },
): Translator<DefaultNamespace, P>;
export function useTranslation<
  const N extends ClientNamespaces,
  P extends KeyPrefix<N> | undefined = undefined,
>(ns: N, options?: { keyPrefix?: P }): Translator<N, P>;
export function useTranslation(ns?: ClientNamespaces, options?: { keyPrefix?: string }): unknown {
  return useMessages(ns, options?.keyPrefix, caller);
}
