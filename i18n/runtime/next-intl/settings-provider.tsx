'use client';

import { createContext, use, useMemo, type ReactNode } from 'react';
import type { Settings } from './types';

const SettingsContext = createContext<Settings>({});

export const useSettings = (): Settings => use(SettingsContext);

/** Each page sends its own messages, so any other prop is ignored. */
export type ProviderProps = Settings & { children: ReactNode; [prop: string]: unknown };

export function SettingsProvider(props: ProviderProps): ReactNode {
  const outer = useSettings();
  const { timeZone = outer.timeZone, now = outer.now, formats = outer.formats } = props;
  const settings = useMemo(() => ({ timeZone, now, formats }), [timeZone, now, formats]);
  return <SettingsContext value={settings}>{props.children}</SettingsContext>;
}
