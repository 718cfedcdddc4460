import { defaultLocaleAt, domainOf, languageUrl, linkTo, localeNamed } from './addresses';
import { localesOfDomain, prefixOf, splitPrefix, splitUrl, withLng, withPrefix } from './addresses';
import { decodePath, encodeUrl, withoutLastSlash } from './encode';
import { nearest } from './nearest';
import type { Destination, Meaning, RoutedSite, Visitor } from './types';

// The part of `resolveUrl` that sends a request on to another address.

interface Asked {
  host: string | null;
  hostLocale?: string;
  pathname: string;
  search: string;
  /** What follows the language: `/butik/7` in `/sv/butik/7`. */
  address: string;
  hasPrefix: boolean;
}

/** A link as a page on this host would write it. */
export function linkOnHost(site: RoutedSite, host: string | null, url: string): string {
  const [resident] = localesOfDomain(site, host);
  const isMainHost = localesOfDomain(site, site.mainOrigin?.split('//')[1])[0] === resident;
  // A path that names no language stays as it is.
  const current = splitPrefix(site, url).locale && resident;
  return linkTo(site, url, current, isMainHost ? undefined : site.mainOrigin);
}

function properAddress(
  site: RoutedSite,
  asked: Asked,
  { route, locale }: Destination,
  wanted: string,
) {
  const isUntranslated = route?.outside || route?.kind === 'image';
  if (isUntranslated) {
    const url = withPrefix(`/${wanted}`, asked.address);
    return encodeUrl(linkOnHost({ ...site, paths: undefined }, asked.host, url));
  }
  const { path } = splitUrl(site, asked.address, locale);
  return encodeUrl(linkOnHost(site, asked.host, languageUrl(site, path, wanted)));
}

/** The language that this visitor would leave the default language's address for. */
function preferredBy(site: RoutedSite, visitor: Visitor, { kind, path }: Destination) {
  const fallback = defaultLocaleAt(site, path);
  const isPage = kind === 'page' || (kind === 'unknown' && visitor.wantsPage);
  // A deep link shows what its sender saw.
  const locale = visitor.chosen ?? (path === '/' ? visitor.asksFor : undefined);
  // Another domain has a cookie of its own, so no choice made there could bring the visitor back.
  if (fallback && isPage && locale !== fallback && !domainOf(site, locale)) return locale;
}

/** A domain keeps its visitors, in the nearest of its own languages or else in its first. */
function offeredOn(site: RoutedSite, host: string | null, locale: string): string {
  const own = localesOfDomain(site, host);
  return nearest([locale], own) ?? own[0] ?? locale;
}

/** An API reads `?lng=` itself. */
const IGNORES_LNG = /^\/(api|_next)\//;

const plain = (path: string) => withoutLastSlash(decodePath(path));

/** A page has one address in a language. `?lng=` and every other spelling are sent there. */
export function redirectFor(
  site: RoutedSite,
  asked: Asked,
  destination: Destination,
  visitor: Visitor,
): Meaning | undefined {
  const query = new URLSearchParams(asked.search);
  const heedsLng = site.languageUrls && !IGNORES_LNG.test(asked.pathname);
  const inQuery = heedsLng ? localeNamed(site.locales, query.get('lng')) : undefined;
  const locale = inQuery ?? destination.locale;
  const addressIn = (wanted: string) => properAddress(site, asked, destination, wanted);
  if (!locale && visitor.detected) {
    const to = addressIn(offeredOn(site, asked.host, visitor.detected)) + asked.search;
    return { kind: 'redirect', to, status: 307 };
  }
  if (!locale) return;

  const preferred = locale === defaultLocaleAt(site) && preferredBy(site, visitor, destination);
  if (preferred && !inQuery && asked.hasPrefix)
    return { kind: 'redirect', to: withLng(addressIn(locale) + asked.search, locale), status: 307 };
  if (preferred && !inQuery && !visitor.isOnDefaultPage)
    return { kind: 'redirect', to: addressIn(preferred) + asked.search, status: 307 };

  const proper = addressIn(locale);
  // Where the visitor would be sent on without it, `?lng=` stays in the address.
  if (inQuery && !preferred) {
    query.delete('lng');
    return { kind: 'redirect', to: proper + (query.size ? `?${query}` : ''), status: 307 };
  }
  const hasProperPrefix =
    locale === asked.hostLocale || `${asked.pathname}/`.startsWith(`${prefixOf(site, locale)}/`);
  if (hasProperPrefix && plain(proper) === plain(asked.pathname)) return;
  return { kind: 'redirect', to: proper + asked.search, status: inQuery ? 307 : 308 };
}
