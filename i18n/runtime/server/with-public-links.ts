import 'server-only';
import { posix } from 'node:path';
import type { Metadata, ResolvedMetadata, ResolvingMetadata } from 'next';
import { fromUrl } from '#site/detect';
import { splitPrefix } from '../routing/addresses';
import { fillPattern, isParam, matchPattern, segmentsOf } from '../routing/patterns';
import { addressing } from '../site/settings';
import { splitLocale } from '../site/urls';
import { absoluteUrl } from './metadata';

// Next reads `canonical: './'` against the route that rendered the page, such as /en/story, and puts
// `metadataBase` before that. On a site that has such a link, the plugin puts this on each page.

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

export function withPublicLinks(own: Own | undefined, pattern: string) {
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
    return {
      ...metadata,
      ...(canonical && { alternates: { ...(alternates ?? inherited.alternates), canonical } }),
      ...(url && { openGraph: { ...(openGraph ?? inherited.openGraph), url } }),
    } as Metadata;
  };
}
