import type { NextConfig } from 'next';
import { GUESS_HEADER } from '../../i18n/runtime/routing/routes';
import { CDN_HEADERS, PRIVATE } from '../../i18n/runtime/routing/sharing';
import type { Config } from '../config/schema';
import type { Rule } from './rule-syntax';
import { homesOf, type Site } from './site';

// What `cleanUrls` in config.json means for the rules and for the proxy's matcher.

/** Whether a visitor who has chosen another language is sent on from the default language's addresses. */
export const redirectsDefault = ({ cleanUrls, localeDetection }: Config): boolean =>
  cleanUrls === 'default' && localeDetection !== false;

/** Under app/[locale]/: the folder for a path that names no language. The first that holds counts. */
export function foldersOfCleanUrls(site: Site): { folder: string; has?: Rule['has'] }[] {
  const { cleanUrls, cookie, fallback } = site.config;
  const domains = homesOf(site)
    .filter(({ origin }) => origin)
    .sort((a, b) => a.prefix.length - b.prefix.length)
    .map(({ tag, hosts }) => ({ folder: tag, has: hosts.has }));
  // With "redirect", only an unknown path gets this far.
  if (cleanUrls !== 'prebuilt') return [...domains, { folder: fallback }];
  const value = `(?<folder>${site.folders.join('|')})`;
  return [
    { folder: ':folder', has: [{ type: 'cookie', key: cookie.name, value }] },
    { folder: ':folder', has: [{ type: 'header', key: GUESS_HEADER, value }] },
    { folder: fallback },
  ];
}

export type HeaderRule = Awaited<ReturnType<NonNullable<NextConfig['headers']>>>[number];

/** Next would let a shared cache give one visitor's prebuilt page to all. `own` must not either. */
export function privateAt(sources: string[], own: HeaderRule[]): HeaderRule[] {
  const ownNames = own.flatMap((rule) => rule.headers.map(({ key }) => key.toLowerCase()));
  const names = [
    'Cache-Control',
    ...CDN_HEADERS.filter((it) => ownNames.includes(it.toLowerCase())),
  ];
  return sources.map((source) => ({
    source,
    headers: names.map((key) => ({ key, value: PRIVATE })),
  }));
}

export type MatcherEntry = string | Pick<Rule, 'source' | 'has' | 'missing'>;

/** Under app/[locale]/, the only visitors of a clean URL for whom the proxy must run. */
export function visitorEntries(config: Config): MatcherEntry[] {
  const { cleanUrls, cookie, fallback, locales } = config;
  if (cleanUrls === 'default' && !redirectsDefault(config)) return ['/'];
  const cookieIs = (value: string) => [{ type: 'cookie' as const, key: cookie.name, value }];
  if (cleanUrls === 'prebuilt') {
    const missing = cookieIs(Object.keys(locales).join('|'));
    return ['/', '/((?!_next/).*)'].map((source) => ({ source, missing }));
  }
  const prefixes = Object.entries(locales).map(([tag, { prefix }]) => prefix ?? tag);
  const source = `/((?!_next/|(?:api|${prefixes.join('|')})(?:/|$)).*)`;
  return ['/', cleanUrls === 'default' ? { source, has: cookieIs(`(?!${fallback}$).+`) } : source];
}

/** Whether an entry's conditions hold for all of those visitors. It may be from before a language came. */
export function matchesAllVisitors(config: Config, entry: Exclude<MatcherEntry, string>): boolean {
  const [condition, ...more] = [...(entry.has ?? []), ...(entry.missing ?? [])];
  if (more.length || condition?.type !== 'cookie' || condition.key !== config.cookie.name)
    return false;
  if (config.cleanUrls === 'default')
    return Boolean(entry.has?.length) && condition.value === `(?!${config.fallback}$).+`;
  if (config.cleanUrls !== 'prebuilt') return false;
  const skipped = condition.value?.split('|') ?? [''];
  return !entry.has?.length && skipped.every((tag) => Object.hasOwn(config.locales, tag));
}
