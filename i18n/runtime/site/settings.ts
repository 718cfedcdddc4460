import type { InitOptions } from 'i18next';
import json from '#site/config';
import { localeNamed, type CleanUrls } from '../routing/addresses';

declare global {
  /** The site's own types. i18n/types.generated.ts fills this in. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is there to be augmented
  interface I18nSite {}
}

/** One of the site's language tags. */
export type Locale = I18nSite extends { locale: infer Tag extends string } ? Tag : string;
/** A writing direction. */
export type Direction = 'ltr' | 'rtl';

/** An entry of `sources` in config.json. */
export interface LiveSource {
  type: string;
  url: string;
  refreshSeconds?: number;
  timeoutSeconds?: number;
  headersFromEnv?: Record<string, string>;
}

/** config.json. The manual's page on configuration explains each field. */
export interface Config {
  $schema?: string;
  locales: Record<
    string,
    {
      name: string;
      dir: Direction;
      fallback?: string;
      origin?: string;
      keepsPrefix?: boolean;
      prefix?: string;
      tone?: string;
    }
  >;
  fallback: string;
  source?: string;
  cookie: { name: string; domain?: string; maxAge: number };
  timeZone: string;
  currency?: string;
  languageUrls: boolean;
  cleanUrls?: CleanUrls;
  localeDetection?: boolean;
  paths?: Record<string, Record<string, string>>;
  publicPaths: string[];
  publicCache: { maxAge: number; staleWhileRevalidate: number };
  defaultNamespace?: string;
  looseTypes?: boolean;
  icu?: string[];
  icuStyles?: Partial<Record<'number' | 'date' | 'time', Record<string, object>>>;
  serverOnly?: string[];
  publicCatalogs?: string[];
  sources: LiveSource[];
  messages?: string;
  documents?: string[];
  glossary?: string;
}

/** config.json. In a browser it has only the languages, the cookie, the formats and the addresses. */
export const config = json as Config;

/** The languages that the public sees. */
export const publishedLocales: Locale[] = Object.keys(config.locales) as Locale[];

const details: Config['locales'] =
  process.env.I18N_REVIEW === '1'
    ? {
        ...config.locales,
        'en-XA': { name: '[Þšéûðö]', dir: 'ltr' },
        'en-XB': { name: '[Pseudo RTL]', dir: 'rtl' },
      }
    : config.locales;

/** The published languages, and in `dev` and review builds the two pseudo-locales. */
export const supportedLocales: Locale[] = Object.keys(details) as Locale[];
/** The language for a visitor who reads none of the site's. */
export const FALLBACK_LOCALE: Locale = config.fallback as Locale;
/** The language that texts are written in. */
export const SOURCE_LOCALE = config.source ?? config.fallback;
/** What a call reads that names no namespace. */
export const DEFAULT_NAMESPACE = config.defaultNamespace ?? 'common';
/** The name of the cookie that holds a visitor's choice. */
export const LANGUAGE_COOKIE = config.cookie.name;

/** What the functions in routing/ need to know in order to read and write this site's URLs. */
export const addressing: Config & { basePath: string } = {
  ...config,
  locales: details,
  basePath: process.env.I18N_BASE_PATH ?? '',
};

/** Whether a value is one of the site's tags, spelt exactly. */
export function isLocale(value: unknown): value is Locale {
  return supportedLocales.includes(value as Locale);
}

/** The locale that a loosely spelt tag names: `ZH_cn` is `zh-CN`. */
export function findLocale(tag: string | null | undefined): Locale | undefined {
  return localeNamed(details, tag) as Locale | undefined;
}

/** A language's name in that language. */
export const nameOf = (locale: Locale): string => details[locale]!.name;
/** A language's writing direction. */
export const dirOf = (locale: Locale): Direction => details[locale]!.dir;

/** The i18next options that server and browser share. */
export function getOptions(
  locale: Locale = FALLBACK_LOCALE,
  ns: string | readonly string[] = DEFAULT_NAMESPACE,
): InitOptions {
  return {
    lng: locale,
    ns: [ns].flat(),
    defaultNS: [ns].flat()[0],
    fallbackLng: [FALLBACK_LOCALE, SOURCE_LOCALE],
    load: 'currentOnly',
    returnEmptyString: false,
    initAsync: false,
    interpolation: { escapeValue: false },
  };
}
