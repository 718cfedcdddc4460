'use client';

import { createContext, use, useMemo, type ReactNode } from 'react';
import type { Prepared } from './fill';

/** By `namespace:key`. The id of a module is `true` if all of that module's messages are here. */
export type PreparedMessages = Record<string, Prepared | true>;

export const PreparedContext = createContext<PreparedMessages>({});

export function PreparedProvider(props: { messages: PreparedMessages; children: ReactNode }) {
  const inherited = use(PreparedContext);
  const all = useMemo(() => ({ ...inherited, ...props.messages }), [inherited, props.messages]);
  return <PreparedContext value={all}>{props.children}</PreparedContext>;
}
