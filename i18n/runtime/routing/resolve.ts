import { dataRequestPage, IMAGE_PARAM } from '../next-internals/addresses';
import { isInternalAddress, isServedByHost } from '../next-internals/addresses';
import {
  domainOf,
  localeOfSegment,
  localeOnHost,
  prefixOf,
  splitPrefix,
  splitUrl,
  withPrefix,
} from './addresses';
import { decodePath, withoutLastSlash } from './encode';
import { nearest } from './nearest';
import { isFixed, segmentsOf } from './patterns';
import { isListed } from './public-paths';
import { redirectFor } from './redirects';
import { tableOf, type Match, type Route } from './routes';
import type { Destination, Meaning, RoutedSite, Visitor } from './types';

// The one place that says what a URL means. It knows nothing of Next at run time.

const NOT_FOUND: Meaning = { kind: 'not-found' };

/** What a request means. `url` is its path and query, with the base path if the site has one. */
export function resolveUrl(
  site: RoutedSite,
  host: string | null,
  url: string,
  visitor: Visitor = {},
): Meaning {
  const [, fullPath = '', search = ''] = /^([^?]*)(.*)/s.exec(url) ?? [];
  if (!`${fullPath}/`.startsWith(`${site.basePath}/`)) return NOT_FOUND;
  const pathname = fullPath.slice(site.basePath.length) || '/';
  if (!isWellFormed(pathname)) return NOT_FOUND;

  const dataPage = dataRequestPage(pathname);
  if (dataPage) return resolveDataRequest(site, dataPage, pathname);

  const spelt = withPlainFirstSegment(pathname);
  const hostLocale = localeOnHost(site, host, spelt);
  const { locale = hostLocale, address } = splitPrefix(site, spelt);
  const destination = resolveAddress(site, locale, address);
  if (!destination) return NOT_FOUND;
  const asked = { host, hostLocale, pathname, search, address, hasPrefix: address !== spelt };
  const { detected, isWrite } = visitor;
  // Another domain would refuse a form that comes from this one, so the form is answered here.
  if (detected && isWrite && domainOf(site, detected) && !locale) {
    const inLanguage = destinationOf(
      site,
      detected,
      destination.target,
      tableOf(site.routes).find(address),
    );
    return { ...inLanguage, isPublic: false };
  }
  return redirectFor(site, asked, destination, visitor) ?? destination;
}

/** `de-AT` or `zh`, as the first segment of a path. */
const TAG_AND_REST = /^\/([a-z]{2,3}(?:[-_][a-z\d]{2,4}){0,2})(?=$|[/?])(.*)/is;

/** For a URL that no route has, such as `/de-AT/about`: that page in the site's nearest language. */
export function inNearestLanguage(
  site: RoutedSite,
  host: string | null,
  url: string,
): Meaning | undefined {
  const [, tag = '', rest = ''] = TAG_AND_REST.exec(url.slice(site.basePath.length)) ?? [];
  const isTag = site.languageUrls && tag && !localeOfSegment(site, tag);
  const locale = isTag && nearest([tag.replaceAll('_', '-')], Object.keys(site.locales));
  if (!locale) return;
  const to = prefixOf(site, locale) + rest;
  const meaning = resolveUrl(site, host, site.basePath + to);
  // The site may get that very language one day.
  if (meaning.kind === 'redirect') return { ...meaning, status: 307 };
  if (meaning.kind === 'page') return { kind: 'redirect', to, status: 307 };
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
  if ((site.languageUrls || site.prerendered) && localeOfSegment(site, first)) return true;
  const isImageFolder =
    first === IMAGE_PARAM && tableOf(site.routes).find(path)?.route.kind !== 'image';
  return isInternalAddress(decoded) || (site.prerendered && isImageFolder);
}

/**
 * Next links a share image or an icon by its whole route, and puts `metadataBase` before that:
 * `/sv` + `/base` + `/sv` + `/opengraph-image`.
 */
function resolveImage(site: RoutedSite, locale: string | undefined, address: string) {
  const hasBase = locale && site.basePath && address.startsWith(`${site.basePath}/`);
  const route = hasBase ? address.slice(site.basePath.length) : address;
  const [folder = '', ...rest] = segmentsOf(route);
  const isInFolder =
    site.prerendered && (folder === IMAGE_PARAM || Object.hasOwn(site.locales, folder));
  if (!hasBase && !isInFolder) return;

  const match = tableOf(site.routes).find(isInFolder ? `/${rest.join('/')}` : route);
  if (match?.route.kind !== 'image') return;
  const destination = destinationOf(site, locale, match.path, match);
  return isInFolder ? { ...destination, target: `/${folder}${match.path}` } : destination;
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
