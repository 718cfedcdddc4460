import path from 'node:path';
import { matchSource } from '../../i18n/runtime/next-internals/rules';
import { CDN_HEADERS } from '../../i18n/runtime/routing/sharing';
import { readSource } from '../source/parse';
import { roleOf, routeOf } from '../source/app-folder';
import type { HeaderRule } from './clean-urls';
import { guardable, sampleOf } from './matcher';
import { readProxyFile } from './proxy-file';
import { cleanUrlsOf, homesOf, type Site } from './site';
import { asksToBeShared } from './static-routes';

// On some hosts the proxy has not the last word on cache headers. So the build stops where the site
// itself would let a cache give one visitor's answer to another.

const CACHE_HEADERS = ['Cache-Control', ...CDN_HEADERS].map((name) => name.toLowerCase());

function allowsSharing({ key, value }: HeaderRule['headers'][number]): boolean {
  if (!CACHE_HEADERS.includes(key.toLowerCase())) return false;
  if (/\b(private|no-store|no-cache)\b/i.test(value)) return false;
  return /max-?age=0*[1-9]|stale-while-revalidate/i.test(value) || !/max-?age=/i.test(value);
}

const hasGuard = ({ root }: Site) => {
  const proxy = readProxyFile(root);
  return Boolean(proxy?.isOurs && proxy.hasOwnCode);
};

/** A URL for each route whose answer depends on the visitor, with the reason. */
function personalUrls(site: Site): [url: string, why: string][] {
  if (hasGuard(site)) {
    const prefixes = ['', ...homesOf(site).map(({ prefix }) => prefix)];
    return prefixes.flatMap((prefix) =>
      guardable(site).map((it): [string, string] => [prefix + sampleOf(it), 'is behind the guard']),
    );
  }
  // Any other kind of clean URL is one language's, or gets our own rule after the site's.
  if (!['visitor', 'redirect'].includes(cleanUrlsOf(site))) return [];
  const pages = site.routes.filter(({ kind, outside }) => kind === 'page' && !outside);
  return pages.map(({ pattern }) => [sampleOf(pattern), "is in the visitor's language"]);
}

export function checkHeaderRules(site: Site, rules: HeaderRule[]): void {
  for (const { source, headers } of rules) {
    const header = headers.find(allowsSharing);
    const fits = header && matchSource(source);
    const [url, why] = (fits && personalUrls(site).find(([url]) => fits(url))) ?? [];
    if (url)
      throw new Error(
        `next.config  The rule for ${source} sets "${header!.key}: ${header!.value}", so a cache could give everyone one visitor's ${url}, which ${why}. Narrow its source to files that are the same for all. List public pages in "publicPaths".`,
      );
  }
}

/** Netlify's cache stores a handler's answer before the proxy can make it private. */
export function checkHandlersOnNetlify(site: Site): void {
  const { app } = site;
  if (!process.env.NETLIFY || !hasGuard(site)) return;
  const guarded = guardable(site);
  for (const file of app.files.filter((it) => roleOf(app, it) === 'route')) {
    if (
      guarded.includes(routeOf(app, file)) &&
      asksToBeShared(readSource(path.join(app.dir, file)))
    )
      throw new Error(
        `${app.name}/${file}  lets shared caches keep its answer, and on Netlify the guard cannot undo that for a member. Remove that Cache-Control.`,
      );
  }
}
