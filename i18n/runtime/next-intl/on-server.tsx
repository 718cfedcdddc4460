import 'server-only';
import { NextResponse } from 'next/server';
import { cache, use, type ReactNode } from 'react';
import { readJson } from '../messages/files';
import type { AnyTranslate } from '../messages/translate/translate';
import { createTranslation } from '../server/create-translation';
import { getLocale as getSiteLocale } from '../server/locale';
import { PRERENDERED } from '../server/request';
import { config, findLocale } from '../site/settings';
import { formatterFor } from './formatter';
import { SettingsProvider, type ProviderProps } from './settings-provider';
import { NAMESPACE, translatorOn } from './translator';
import type { Locale, Messages, Prefix, Settings, Translator } from './types';

type InLocale = { locale?: string };

export const getLocale = getSiteLocale as () => Promise<Locale>;

const localeOf = async ({ locale }: InLocale = {}) => findLocale(locale) ?? (await getSiteLocale());

/** What the app's request config says. In an app with no routing, that also chooses the language. */
const settingsIn = cache(async (locale: string | undefined): Promise<Settings> => {
  // That module imports this one.
  const { default: requestConfig } = await import('#site/request');
  const asked = findLocale(locale) ?? (PRERENDERED ? await getSiteLocale() : undefined);
  const { timeZone, now, formats } = await requestConfig(asked);
  return { timeZone, now, formats };
});

export const useSettings = (): Settings => use(settingsIn(undefined));

export async function NextIntlClientProvider(props: ProviderProps): Promise<ReactNode> {
  const fromRequest = await settingsIn(undefined);
  const { timeZone, now, formats, children } = { ...fromRequest, ...props };
  if (!timeZone && !now && !formats) return children;
  return <SettingsProvider {...{ timeZone, now, formats }}>{children}</SettingsProvider>;
}

export async function getTranslations<P extends Prefix = never>(
  given?: P | (InLocale & { namespace?: P }),
): Promise<Translator<P>> {
  const { namespace, locale }: InLocale & { namespace?: string } =
    typeof given === 'object' ? given : { namespace: given };
  const options = { locale: findLocale(locale), keyPrefix: namespace as undefined };
  const { t } = await createTranslation(NAMESPACE as never, options);
  return translatorOn(t as unknown as AnyTranslate, await settingsIn(locale));
}

export const getFormatter = async (options?: InLocale) =>
  formatterFor(await localeOf(options), await settingsIn(options?.locale));
export const getTimeZone = async (options?: InLocale): Promise<string> =>
  (await settingsIn(options?.locale)).timeZone ?? config.timeZone;

const startOfRequest = cache(() => new Date());

export const getNow = async (options?: InLocale): Promise<Date> =>
  (await settingsIn(options?.locale)).now ?? startOfRequest();

/** A root layout asks for them on each request. */
const parsed = new Map<string, { json: string; messages: Messages }>();

/** The language's file, as it is written. */
export async function getMessages(options?: InLocale): Promise<Messages> {
  const locale = await localeOf(options);
  const json = await readJson(locale, NAMESPACE);
  if (parsed.get(locale)?.json !== json) parsed.set(locale, { json, messages: JSON.parse(json) });
  return parsed.get(locale)!.messages;
}

// `use` needs the same promise each time that React renders the component.
const messagesOfRequest = cache(() => getMessages());

export const useLocale = (): Locale => use(getLocale());
export const useMessages = (): Messages => use(messagesOfRequest());
export const useNow: (options?: { updateInterval?: number }) => Date = () =>
  useSettings().now ?? startOfRequest();

/** The `[locale]` folder says the language. */
export const setRequestLocale: (locale: string) => void = () => {};

/** For the proxy that the app had, which is now a guard inside ours. Ours does the routing. */
export const createMiddleware: (routing: object) => (request: Request) => NextResponse = () => () =>
  NextResponse.next();
