import 'server-only';
import { posix } from 'node:path';
import type { Metadata, ResolvedMetadata, ResolvingMetadata } from 'next';
import { fromUrl } from '#site/detect';
import { splitPrefix } from '../routing/addresses';
import { decodePath, withoutLastSlash } from '../routing/encode';
import { fillPattern, isParam, matchPattern, segmentsOf } from '../routing/patterns';
import { addressing } from '../site/settings';
import { BASE_PATH, splitLocale } from '../site/urls';
import { absoluteUrl, searchLinks } from './metadata';

// The plugin puts this on each page in `publicPaths`, which so gets its canonical link and `hreflang`.
//
// On a site that has a link such as `canonical: './'`, every page gets it. Next reads that link against
// the route that rendered the page, such as /en/story, and puts `metadataBase` before that.

type Props = { params: Promise<Record<string, string | string[] | undefined>> };
type Own = Metadata | ((props: Props, parent: ResolvingMetadata) => Metadata | Promise<Metadata>);

async function pathOf(pattern: string, props: Props): Promise<string> {
  const names = segmentsOf(pattern).filter(isParam);
  const params = names.length ? await props.params : {};
  const values = names.map((name) => [
    name,
    [params[name.replace(/[[\].]/g, '')] ?? []].flat().join('/'),
  ]);
  return fillPattern(pattern, Object.fromEntries(values));
}

/** The route's own path, if a layout's link is one that Next has made of `./` for this page. */
function pathBehind(link: unknown, pattern: string, { metadataBase }: ResolvedMetadata) {
  const base = new URL(metadataBase ?? 'http://localhost');
  const url = link ? new URL(String(link), base) : undefined;
  if (url?.origin !== base.origin || !url.pathname.startsWith(base.pathname)) return;
  const rest = posix.join('/', url.pathname.slice(base.pathname.length));
  const candidates = [splitPrefix(addressing, rest).address, splitLocale(rest).path];
  return candidates.find((path) => matchPattern(pattern, path));
}

/** Whether a page's own canonical link only names the page, as if it had one language. */
function namesItself(link: unknown, path: string): boolean {
  const address = String((link as { url?: unknown })?.url ?? link);
  const { pathname } = new URL(address, `http://localhost${path.replace(/\/?$/, '/')}`);
  return withoutLastSlash(decodePath(pathname)) === withoutLastSlash(decodePath(BASE_PATH + path));
}

export function withPublicLinks(own: Own | undefined, pattern: string, isPublic: boolean) {
  return async (props: Props, parent: ResolvingMetadata): Promise<Metadata> => {
    const metadata = (typeof own === 'function' ? await own(props, parent) : own) ?? {};
    const inherited = await parent;

    /** The public address for the page's own link if it has that group of fields, or else its layouts'. */
    async function publicLink(hasOwn: unknown, link: unknown, fromLayout: unknown) {
      const isRelative = typeof link === 'string' && link.startsWith('./');
      const path = hasOwn
        ? isRelative && posix.resolve(await pathOf(pattern, props), link)
        : pathBehind(fromLayout, pattern, inherited);
      return path ? absoluteUrl(path, await fromUrl()) : undefined;
    }
    const { alternates, openGraph } = metadata;
    const canonical = await publicLink(
      alternates,
      alternates?.canonical,
      inherited.alternates?.canonical?.url,
    );
    const url = await publicLink(openGraph, openGraph?.url, inherited.openGraph?.url);

    const path = isPublic && !alternates?.languages && (await pathOf(pattern, props));
    const isItsOwn = path && (!alternates?.canonical || namesItself(alternates.canonical, path));
    const links = isItsOwn && (await searchLinks(decodePath(path), undefined, pattern));
    const added = links || (canonical && { canonical });
    return {
      ...metadata,
      ...(added && { alternates: { ...(alternates ?? inherited.alternates), ...added } }),
      ...(url && { openGraph: { ...(openGraph ?? inherited.openGraph), url } }),
    } as Metadata;
  };
}
