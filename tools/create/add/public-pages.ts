import { matchSource } from '../../../i18n/runtime/next-internals/rules';
import { withPrefix } from '../../../i18n/runtime/routing/addresses';
import { isFixed } from '../../../i18n/runtime/routing/patterns';
import { sourcesOf } from '../../plugin/proxy-file';
import type { App } from './app';
import { staticPages } from './static-pages';

// The pages that were static are the same for every visitor, unless the app's proxy guards them.

const MOST_NAMED = 8;

export interface StaticPages {
  open: string[];
  guarded: string[];
}

/** `prefixes` are what the app's addresses start with, if they have languages already. */
export function sortStaticPages(app: App, prefixes: string[] = []): StaticPages {
  const proxy = app.ownProxy();
  const sources = proxy && sourcesOf(proxy);
  const mayBeGuarded = (page: string) => {
    if (!sources) return Boolean(proxy);
    // Which values of a parameter it guards cannot be told, so any matcher that starts alike counts.
    const start = page.split('[')[0]!;
    return sources.some(
      (it) =>
        matchSource(it)(page.replace(/\[.*?\]+/g, 'a')) || (!isFixed(page) && it.startsWith(start)),
    );
  };
  const isGuarded = (page: string) =>
    ['', ...prefixes].some((it) => mayBeGuarded(withPrefix(it, page)));
  const pages = staticPages(app);
  return { open: pages.filter((it) => !isGuarded(it)), guarded: pages.filter(isGuarded) };
}

export const named = (pages: string[]): string =>
  pages.slice(0, MOST_NAMED).join(', ') +
  (pages.length > MOST_NAMED ? ` and ${pages.length - MOST_NAMED} more` : '');

/** Says every change to the app's addresses and to its caching. */
export function noteChanges(
  app: App,
  { open, guarded }: StaticPages,
  isPrerendered: boolean,
): void {
  app.notes.push(
    isPrerendered
      ? 'Addresses: each page keeps its address in your language, and gets one in each other, such as /sv/about. A visitor who has chosen another language is redirected there.'
      : "Addresses: each page keeps its address, which now answers in the visitor's language. It also gets one in each language, such as /sv/about.",
  );
  if (!isPrerendered && open.length + guarded.length)
    app.notes.push(
      `These pages were static, and are now rendered on request: ${named([...open, ...guarded].sort())}. No shared cache keeps their old addresses. To keep them static, use --add --prerender, now or afterwards.`,
    );
}

export function notePublicPages(app: App, { open, guarded }: StaticPages): void {
  const hasMdx = app.folder.files.some((it) => /(^|\/)page\.mdx?$/.test(it));
  if (open.length)
    app.notes.push(
      `These are now in "publicPaths": ${named(open)}. Shared caches may keep their language URLs. Set SITE_URL, and they get a canonical link and hreflang.${hasMdx ? ' A page.mdx needs pageMetadata for that.' : ''}`,
    );
  if (guarded.length)
    app.notes.push(
      `Your proxy may guard these, so they are private, with no-store, and get no canonical link: ${named(guarded)}. List in "publicPaths" those that anyone may see.`,
    );
}
