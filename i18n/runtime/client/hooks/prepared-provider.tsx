'use client';

import { createContext, use, useMemo, type ReactNode } from 'react';
import type { PreparedMessages } from '../../messages/fill';

export const PreparedContext = createContext<PreparedMessages>({ texts: {}, modules: [] });

export function PreparedProvider(props: { messages: PreparedMessages; children: ReactNode }) {
  const outer = use(PreparedContext);
  // The same object for the same texts, so that a refresh gives no component a new `t`.
  const json = JSON.stringify(props.messages);
  const all = useMemo(() => {
    const own: PreparedMessages = JSON.parse(json);
    for (const it in own.texts) own.texts[it] = { ...outer.texts[it], ...own.texts[it] };
    own.modules.push(...outer.modules);
    return own;
  }, [outer, json]);
  return <PreparedContext value={all}>{props.children}</PreparedContext>;
}
