'use client';

import { createContext, use, useMemo, type ReactNode } from 'react';
import type { Settled } from './fill';

/** By `namespace:key`. A namespace's own name says whether its messages could all be settled. */
export type SettledMessages = Record<string, Settled | boolean>;

export const SettledContext = createContext<SettledMessages>({});

export function SettledProvider(props: { messages: SettledMessages; children: ReactNode }) {
  const inherited = use(SettledContext);
  const all = useMemo(() => ({ ...inherited, ...props.messages }), [inherited, props.messages]);
  return <SettledContext value={all}>{props.children}</SettledContext>;
}
