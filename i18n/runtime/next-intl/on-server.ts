import 'server-only';
import { NextResponse } from 'next/server';
import { cache, use } from 'react';
import type { AnyTranslate } from '../messages/translate/translate';
import { createTranslation, requestCatalog } from '../server/create-translation';
import { getLocale } from '../server/locale';
import { config, findLocale, SOURCE_LOCALE, type Locale } from '../site/settings';
import { formatterFor } from './formatter';
import { NAMESPACE, translatorOn, type Translator } from './translator';

export { getLocale };

type InLocale = { locale?: string };
export interface AbstractIntlMessages {
  [key: string]: AbstractIntlMessages | string;
}

const localeOf = async ({ locale }: InLocale = {}) => findLocale(locale) ?? (await getLocale());

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- apps write `typeof getTranslations<'shop'>`
export async function getTranslations<Namespace extends string = never>(
  given?: string | (InLocale & { namespace?: string }),
): Promise<Translator> {
  const { namespace, locale } = typeof given === 'string' ? { namespace: given } : { ...given };
  const options = { locale: findLocale(locale), keyPrefix: namespace as undefined };
  const { t } = await createTranslation(NAMESPACE as never, options);
  return translatorOn(t as unknown as AnyTranslate);
}

export const getFormatter = async (options?: InLocale) => formatterFor(await localeOf(options));
export const getTimeZone = async (): Promise<string> => config.timeZone;
export const getNow = cache(async (): Promise<Date> => new Date());

export async function getMessages(options?: InLocale): Promise<AbstractIntlMessages> {
  const locale = await localeOf(options);
  const { layers } = await requestCatalog(locale, NAMESPACE);
  return (layers[locale] ?? layers[SOURCE_LOCALE]) as AbstractIntlMessages;
}

// `use` needs the same promise each time that React renders the component.
const messagesOfRequest = cache(() => getMessages());

export const useLocale = (): Locale => use(getLocale());
export const useMessages = (): AbstractIntlMessages => use(messagesOfRequest());
export const useNow: (options?: { updateInterval?: number }) => Date = () => use(getNow());

/** The `[locale]` folder says the language. */
export const setRequestLocale: (locale: string) => void = () => {};

type RequestConfig = (
  request: InLocale & { requestLocale: Promise<string | undefined> },
) => unknown;

/** In an app with no routing, i18n/detect.ts asks this function for the language. */
export const getRequestConfig = (make: RequestConfig) => async (): Promise<string | undefined> =>
  ((await make({ requestLocale: Promise.resolve(undefined) })) as InLocale).locale;

/** For the proxy that the app had, which is now a guard inside ours. Ours does the routing. */
export const createMiddleware: (routing: object) => (request: Request) => NextResponse = () => () =>
  NextResponse.next();
