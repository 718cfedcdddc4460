import { bySpecificity, isFixed, matchPattern } from '../../i18n/runtime/routing/patterns';
import { onHost, toRegExp, toSource, type Redirect, type Rule } from './rule-syntax';
import { homesOf, type LanguageHome, type Site } from './site';

// Translated paths and domains as rules, for a prerendered site whose proxy skips language URLs.

/** Next tries every rule on every request, and hosts limit their number. Above this the proxy takes over. */
export const MOST_ADDRESSES_AS_RULES = 200;

export const countAddresses = (site: Site): number =>
  homesOf(site).reduce((sum, { translations }) => sum + translations.length, 0);

const byRoute = ({ translations }: LanguageHome) =>
  translations.toSorted(([a], [b]) => bySpecificity(a, b));
const byAddress = ({ translations }: LanguageHome) =>
  translations.toSorted(([, a], [, b]) => bySpecificity(a, b));

/** `/sv/butik/7` is served by `/sv/shop/7`. */
export function translatedRewrites(site: Site): Rule[] {
  return homesOf(site).flatMap((home) =>
    byAddress(home).map(([route, address]) => ({
      source: home.prefix + toSource(address),
      destination: `/${home.tag}${toSource(route)}`,
      has: onHost(home.origin),
    })),
  );
}

/** `/shop/[id]` must not take `/shop/korg` for an id, if that is another route's address. */
function sourceSparingAddresses(route: string, { translations }: LanguageHome): string {
  const spared = translations
    .map(([, address]) => address)
    .filter((address) => !isFixed(route) && isFixed(address) && matchPattern(route, address));
  if (!spared.length) return toSource(route);
  const anyOfThem = spared.map((address) => `${toRegExp(address)}/?$`).join('|');
  return `/:spared((?!${anyOfThem}))${toSource(route).slice(1)}`;
}

/** `/sv/shop/7` leads to `/sv/butik/7`. */
function toAddresses(site: Site, slash: string): Rule[] {
  return homesOf(site).flatMap((home) =>
    byRoute(home)
      .filter(([route, address]) => route.toLowerCase() !== address.toLowerCase())
      .map(([route, address]) => ({
        source: home.prefix + sourceSparingAddresses(route, home),
        destination: home.prefix + toSource(address) + slash,
        has: onHost(home.origin),
      })),
  );
}

/** `/de/…` leads to the German domain. */
function toDomains(site: Site, slash: string): Rule[] {
  return homesOf(site).flatMap((home) => {
    if (!home.origin) return [];
    const root = home.origin + site.basePath;
    return [
      ...byRoute(home).map(([route, address]) => ({
        source: `/${home.tag}${toSource(route)}`,
        destination: root + toSource(address) + slash,
      })),
      { source: `/${home.tag}`, destination: root + slash },
      { source: `/${home.tag}/:path+`, destination: `${root}/:path+${slash}` },
    ];
  });
}

/** `/sv/…` on the German domain leads to the main one. */
function toMainDomain(
  { origins, tags, basePath }: Site,
  slash: string,
  mainOrigin?: string,
): Rule[] {
  if (!mainOrigin || !tags.length) return [];
  return origins
    .filter(([, origin]) => origin !== mainOrigin)
    .map(([, origin]) => ({
      source: `/:tag(${tags.join('|')})/:path*`,
      destination: `${mainOrigin}${basePath}/:tag/:path*${slash}`,
      has: onHost(origin),
    }));
}

export function languageRedirects(site: Site, mainOrigin?: string): Redirect[] {
  const slash = site.trailingSlash ? '/' : '';
  return [
    ...toDomains(site, slash),
    ...toMainDomain(site, slash, mainOrigin),
    ...toAddresses(site, slash),
  ].map((rule) => ({ ...rule, permanent: true }));
}
