import { dataRequestPage, IMAGE_PARAM } from '../next-internals/addresses';
import { isInternalAddress, isServedByHost } from '../next-internals/addresses';
import { languageUrl, linkTo, localeNamed, localeOnHost, splitPrefix } from './addresses';
import { splitUrl, withPrefix, type Addressing } from './addresses';
import { decodePath, encodeUrl, withoutLastSlash } from './encode';
import { isFixed, segmentsOf } from './patterns';
import { isListed } from './public-paths';
import { MIRROR, tableOf, type Match, type Route } from './routes';

// The one place that says what a URL means. It knows nothing of Next at run time.

export interface RoutedSite extends Addressing {
  publicPaths: string[];
  routes: Route[];
  /** Whether the pages stand under app/[locale]/. */
  prerendered: boolean;
  /** `SITE_URL`. */
  mainOrigin?: string;
}

export interface Destination {
  /** `other` is a handler, an image or a file. `unknown` is a 404, unless next.config rewrites it. */
  kind: 'page' | 'other' | 'unknown';
  route?: Route;
  /** The language that the URL or its host names. A clean URL has none. */
  locale?: string;
  /** The route's own path, decoded: what a guard is shown. */
  path: string;
  /** The same path as Next must be asked for it. Only this may answer. */
  target: string;
  /** Whether the URL alone decides the answer, and `publicPaths` lists it. */
  isPublic: boolean;
}

export type Meaning =
  Destination | { kind: 'redirect'; to: string; status: 307 | 308 } | { kind: 'not-found' };

const NOT_FOUND: Meaning = { kind: 'not-found' };

/** What a request means. `url` is its path and query, with the base path if the site has one. */
export function resolveUrl(site: RoutedSite, host: string | null, url: string): Meaning {
  const [, fullPath = '', search = ''] = /^([^?]*)(.*)/s.exec(url) ?? [];
  if (!`${fullPath}/`.startsWith(`${site.basePath}/`)) return NOT_FOUND;
  const pathname = fullPath.slice(site.basePath.length) || '/';
  if (!isWellFormed(pathname)) return NOT_FOUND;

  const dataPage = dataRequestPage(pathname);
  if (dataPage) return resolveDataRequest(site, dataPage, pathname);

  const hostLocale = localeOnHost(site, host);
  const spelt = withPlainFirstSegment(pathname);
  const { locale = hostLocale, address } = splitPrefix(site, spelt);
  const destination = resolveAddress(site, locale, address);
  if (!destination) return NOT_FOUND;
  return redirectFor(site, { hostLocale, pathname, search, address }, destination) ?? destination;
}

/** No broken escape, and no segment that a server or a cache on the way may read in its own way. */
function isWellFormed(pathname: string): boolean {
  if (pathname.includes('//')) return false;
  try {
    return segmentsOf(pathname)
      .map(decodeURIComponent)
      .every((segment) => segment !== '.' && segment !== '..');
  } catch {
    return false;
  }
}

/** `/%73v/a` as `/sv/a`. */
const withPlainFirstSegment = (pathname: string) =>
  pathname.replace(/^\/[^/]+/, (first) =>
    /^\/[\w-]+$/.test(decodePath(first)) ? decodePath(first) : first,
  );

/** Only a page of the Pages Router has such an address. */
function resolveDataRequest(site: RoutedSite, page: string, pathname: string): Meaning {
  const match = tableOf(site.routes).find(page);
  if (!match?.route.outside || match.route.kind !== 'page' || match.path !== page) return NOT_FOUND;
  const path = decodePath(page);
  return { kind: 'other', route: match.route, path, target: pathname, isPublic: false };
}

/** `address` is what follows the language: `/butik/7` in `/sv/butik/7`. */
function resolveAddress(site: RoutedSite, locale: string | undefined, address: string) {
  const image = resolveImage(site, locale, address);
  if (image) return image;
  if (isClosed(site, address)) return;

  if (isServedByHost(address)) {
    const route: Route = { pattern: address, kind: 'file', outside: true };
    return destinationOf(site, locale, address, { route, path: withoutLastSlash(address) });
  }

  const table = tableOf(site.routes);
  const outside = table.findOutside(address);
  const isOutside = outside && (site.prerendered || outside.route.kind === 'file');
  const isSpeltRight =
    outside && decodePath(outside.path) === withoutLastSlash(decodePath(address));
  if (isOutside && isSpeltRight) return destinationOf(site, locale, address, outside);
  // The plugin's rules ignore letter case, and would lead this to a route that no guard was shown.
  if (isOutside && site.prerendered) return;

  const { path } = splitUrl(site, address, locale);
  if (isClosed(site, path)) return;
  return destinationOf(site, locale, path, table.find(path));
}

/** Whether Next could take a path for that of another route, or of one that has no address. */
export function isClosed(site: RoutedSite, path: string): boolean {
  if (!isWellFormed(path)) return true;
  // Next looks a path up a second time, with `%2F` read as a slash.
  const decoded = decodeURIComponent(path);
  const hasHiddenSlash = /%2f|%5c/i.test(path);
  const other = hasHiddenSlash && tableOf(site.routes).find(decoded.replaceAll('\\', '/'))?.route;
  if (other && (isFixed(other.pattern) || other.kind === 'file')) return true;

  const first = segmentsOf(decoded)[0]?.toLowerCase();
  if (site.languageUrls && localeNamed(site.locales, first)) return true;
  const isImageFolder =
    first === IMAGE_PARAM && tableOf(site.routes).find(path)?.route.kind !== 'image';
  return isInternalAddress(decoded) || (site.prerendered && (first === MIRROR || isImageFolder));
}

/**
 * Next links a share image or an icon by its whole route, and puts `metadataBase` before that:
 * `/sv` + `/base` + `/auto-generated` + `/opengraph-image`.
 */
function resolveImage(site: RoutedSite, locale: string | undefined, address: string) {
  const hasBase = locale && site.basePath && address.startsWith(`${site.basePath}/`);
  const route = hasBase ? address.slice(site.basePath.length) : address;
  const [folder = '', ...rest] = segmentsOf(route);
  const isInFolder =
    site.prerendered &&
    (folder === MIRROR || folder === IMAGE_PARAM || Object.hasOwn(site.locales, folder));
  if (!hasBase && !isInFolder) return;

  const match = tableOf(site.routes).find(isInFolder ? `/${rest.join('/')}` : route);
  if (match?.route.kind !== 'image') return;
  const destination = destinationOf(site, locale, match.path, match);
  if (!isInFolder) return destination;
  // The plugin's rules take a path with no language to the mirror.
  return { ...destination, target: folder === MIRROR ? match.path : `/${folder}${match.path}` };
}

function destinationOf(site: RoutedSite, locale: string | undefined, asked: string, match?: Match) {
  const { route } = match ?? {};
  const path = match?.path ?? withoutLastSlash(asked);
  const prefix = site.prerendered && locale && !route?.outside ? `/${locale}` : '';
  const target = withPrefix(prefix, path);
  const keepsSlash = asked !== '/' && asked.endsWith('/');
  const hasOneLanguage = Boolean(locale || (route?.kind === 'page' && route.outside));
  const destination: Destination = {
    kind: !route ? 'unknown' : route.kind === 'page' && !route.outside ? 'page' : 'other',
    route,
    locale,
    path: decodePath(path),
    target: keepsSlash ? `${target}/` : target,
    isPublic: hasOneLanguage && isListed(site.publicPaths, path, route?.pattern),
  };
  return destination;
}

interface Asked {
  hostLocale?: string;
  pathname: string;
  search: string;
  address: string;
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
    return linkOnHost({ ...site, paths: undefined }, asked.hostLocale, url);
  }
  const { path } = splitUrl(site, asked.address, locale);
  return linkOnHost(site, asked.hostLocale, languageUrl(site, path, wanted));
}

/** A link as a page on this host would write it. */
export function linkOnHost(site: RoutedSite, hostLocale: string | undefined, url: string): string {
  const isMainHost = localeOnHost(site, site.mainOrigin?.split('//')[1]) === hostLocale;
  return linkTo(site, url, hostLocale, isMainHost ? undefined : site.mainOrigin);
}

/** An API reads `?lng=` itself. */
const IGNORES_LNG = /^\/(api|_next)\//;

/** A page has one address in a language. `?lng=` and every other spelling are sent there. */
function redirectFor(
  site: RoutedSite,
  asked: Asked,
  destination: Destination,
): Meaning | undefined {
  const query = new URLSearchParams(asked.search);
  const heedsLng = site.languageUrls && !IGNORES_LNG.test(asked.pathname);
  const chosen = heedsLng ? localeNamed(site.locales, query.get('lng')) : undefined;
  const locale = chosen ?? destination.locale;
  if (!locale) return;

  const proper = encodeUrl(properAddress(site, asked, destination, locale));
  if (chosen) {
    query.delete('lng');
    return { kind: 'redirect', to: proper + (query.size ? `?${query}` : ''), status: 307 };
  }
  const plain = (it: string) => withoutLastSlash(decodePath(it));
  const hasProperPrefix = locale === asked.hostLocale || segmentsOf(asked.pathname)[0] === locale;
  if (hasProperPrefix && plain(proper) === plain(asked.pathname)) return;
  return { kind: 'redirect', to: proper + asked.search, status: 308 };
}
