import { useEffect, useState } from 'react';
import { useLocale as useSiteLocale } from '../client/contexts';
import type * as OnServer from './on-server';
import { useSettings } from './settings-provider';

export { SettingsProvider as NextIntlClientProvider, useSettings } from './settings-provider';

export const useLocale = useSiteLocale as typeof OnServer.useLocale;

export const useNow: typeof OnServer.useNow = function useNow({ updateInterval } = {}) {
  const { now: given } = useSettings();
  const [now, setNow] = useState(() => given ?? new Date());
  useEffect(() => {
    if (!updateInterval) return;
    const timer = setInterval(() => setNow(new Date()), updateInterval);
    return () => clearInterval(timer);
  }, [updateInterval]);
  return now;
};

function onlyOnServer(): never {
  throw new Error('This call works in server components only. Here, use useTranslations.');
}

export const createMiddleware: typeof OnServer.createMiddleware = onlyOnServer;
export const getFormatter: typeof OnServer.getFormatter = onlyOnServer;
export const getLocale: typeof OnServer.getLocale = onlyOnServer;
export const getMessages: typeof OnServer.getMessages = onlyOnServer;
export const getNow: typeof OnServer.getNow = onlyOnServer;
export const getTimeZone: typeof OnServer.getTimeZone = onlyOnServer;
export const getTranslations: typeof OnServer.getTranslations = onlyOnServer;
export const setRequestLocale: typeof OnServer.setRequestLocale = onlyOnServer;
export const useMessages: typeof OnServer.useMessages = onlyOnServer;
