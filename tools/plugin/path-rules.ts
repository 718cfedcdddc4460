import { withLng } from '../../i18n/runtime/routing/addresses';
import { bySpecificity, isFixed, matchPattern } from '../../i18n/runtime/routing/patterns';
import { redirectsDefault } from './clean-urls';
import { onHost, onlyIf, toRegExp, toSource, type Redirect, type Rule } from './rule-syntax';
import { homesOf, namesOf, type LanguageHome, type Site } from './site';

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
      // The rule for a prefix has come before this one.
      source: (home.prefix && `/${home.tag}`) + toSource(address),
      destination: `/${home.tag}${toSource(route)}`,
      ...home.hosts,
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
        ...home.hosts,
      })),
  );
}

/** `/de-CH/…` leads to that language's domain, to its prefix, or to the clean URL. */
function toHomes(site: Site, slash: string, homes: LanguageHome[]): Rule[] {
  return homes.flatMap((home) => {
    const root = home.origin ? home.origin + site.basePath : home.prefix;
    const hosts = home.origin ? {} : home.hosts;
    // An API's clean URL follows its caller, so the default language needs its prefix there.
    const rest = root ? ':path+' : ':path((?!api/).*[^/])';
    return namesOf(site, [home.tag])
      .filter((name) => `/${name.toLowerCase()}` !== home.prefix.toLowerCase())
      .flatMap((name) => [
        ...byRoute(home).map(([route, address]) => ({
          source: `/${name}${toSource(route)}`,
          destination: root + toSource(address) + slash,
        })),
        { source: `/${name}`, destination: root + slash || '/' },
        { source: `/${name}/${rest}`, destination: `${root}/${root ? rest : ':path'}${slash}` },
      ])
      .map((rule) => ({ ...rule, ...hosts }));
  });
}

/** `/sv/…` on the German domain leads to the main one. */
function toMainDomain(site: Site, slash: string, mainOrigin?: string): Rule[] {
  const { origins, tags, basePath } = site;
  if (!mainOrigin || !tags.length) return [];
  return origins
    .filter(([, origin]) => origin !== mainOrigin)
    .map(([, origin]) => ({
      source: `/:tag(${namesOf(site, tags).join('|')})/:path*`,
      destination: `${mainOrigin}${basePath}/:tag/:path*${slash}`,
      has: onHost(origin),
    }));
}

/**
 * `/en/about` leads to `/about`, which would send a visitor on to the language that they chose. So a
 * browser gets `?lng=en`, and no permanent redirect, which it would follow after a later choice too.
 */
function toDefaultLanguage(site: Site, slash: string): Redirect[] {
  const { cookie, fallback } = site.config;
  const conditions: Rule['has'][] = [
    [{ type: 'cookie', key: cookie.name, value: `(?!${fallback}$).+` }],
    [{ type: 'header', key: 'sec-fetch-dest', value: 'document' }],
  ];
  const homes = homesOf(site).filter(({ prefix, origin }) => !prefix && !origin);
  return toHomes(site, slash, homes).flatMap((rule) =>
    conditions.map((has) => ({
      ...onlyIf(rule, { has }),
      destination: withLng(rule.destination, fallback),
      permanent: false,
    })),
  );
}

export function languageRedirects(site: Site, mainOrigin?: string): Redirect[] {
  const slash = site.trailingSlash ? '/' : '';
  const permanent = [
    ...toHomes(site, slash, homesOf(site)),
    ...toMainDomain(site, slash, mainOrigin),
    ...toAddresses(site, slash),
  ].map((rule) => ({ ...rule, permanent: true }));
  return [...(redirectsDefault(site.config) ? toDefaultLanguage(site, slash) : []), ...permanent];
}
