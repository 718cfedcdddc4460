'use client';

import { createContext, use, useMemo, type ReactNode } from 'react';
import type { Prepared } from './fill';

/** By `namespace:key`. The id of a module is `true` if all of that module's messages are here. */
export type PreparedMessages = Record<string, Prepared | true>;

export const PreparedContext = createContext<PreparedMessages>({});

export function PreparedProvider(props: { messages: PreparedMessages; children: ReactNode }) {
  const inherited = use(PreparedContext);
  // The same object for the same texts, so that a refresh gives no component a new `t`.
  const texts = JSON.stringify(props.messages);
  const all = useMemo(() => ({ ...inherited, ...JSON.parse(texts) }), [inherited, texts]);
  return <PreparedContext value={all}>{props.children}</PreparedContext>;
}
