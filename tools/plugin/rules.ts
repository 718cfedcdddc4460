import {
  IMAGE_PARAM,
  NOT_FOUND_ROUTE,
  routeFolder,
} from '../../i18n/runtime/next-internals/addresses';
import {
  calledFrom,
  FORWARDED_HEADER,
  NAVIGATION_HEADER,
} from '../../i18n/runtime/next-internals/request-headers';
import { isFixed, isParam, segmentsOf } from '../../i18n/runtime/routing/patterns';
import type { Route } from '../../i18n/runtime/routing/routes';
import { isIntercepting } from '../source/app-folder';
import { foldersOfCleanUrls } from './clean-urls';
import { choicesOf, escapeRegExp, type Rule } from './rule-syntax';
import { namesOf, type Site } from './site';

// Rewrites for next.config, made from the table of routes. They say what `resolveUrl` says, for the
// requests that no proxy sees: a prerendered page is several times faster without one.

export interface Rewrites {
  beforeFiles: Rule[];
  afterFiles: Rule[];
}

const patternsOf = ({ routes }: Site, isWanted: (route: Route) => unknown) =>
  routes.filter(isWanted).map(({ pattern }) => pattern);

/** `en|sv|de`. */
const anyLanguage = ({ folders }: Site) => folders.join('|');

/** The first segments that only routes outside the languages have, such as `api`. */
export function outsideFolders(site: Site): string[] {
  const firstSegments = (isOutside: boolean) =>
    new Set(
      patternsOf(site, (it) => Boolean(it.outside) === isOutside).map((it) => segmentsOf(it)[0]),
    );
  const inside = firstSegments(false);
  return [...firstSegments(true)].flatMap((it) =>
    it && !isParam(it) && !inside.has(it) ? it : [],
  );
}

/** Next would serve app/sitemap.ts whole, whatever its size and the host. */
function sitemap({ routes }: Site): Rule[] {
  const hasOurs = routes.some(({ pattern }) => pattern === '/api/sitemap');
  return hasOurs ? [{ source: '/sitemap.xml', destination: '/api/sitemap' }] : [];
}

/** No proxy sees what is below /_next/static, so what is no file there must not reach a route. */
const MISSING_ASSETS: Rule = { source: '/_next/:path((?!data/).*)', destination: NOT_FOUND_ROUTE };

/** `[89ab]` as `[89abAB]`. Next's rules ignore letter case, but OpenNext's do not. */
const hex = (digits: string) => `[${digits}${digits.replace(/\d-\d|\d/g, '').toUpperCase()}]`;
const DIGIT = hex('0-9a-f');
const TRAIL = `%${hex('89ab')}${DIGIT}`;
/** One character in UTF-8 escapes, such as `%D8%A3`. */
const ESCAPED_CHARACTER = [
  `%[0-7]${DIGIT}`,
  `%(?:${hex('c')}${hex('2-9a-f')}|${hex('d')}${DIGIT})${TRAIL}`,
  `%(?!${hex('e')}0%[89]|${hex('e')}${hex('d')}%${hex('ab')})${hex('e')}${DIGIT}(?:${TRAIL}){2}`,
  `%(?!${hex('f')}0%8|${hex('f')}4%${hex('9ab')})${hex('f')}[0-4](?:${TRAIL}){3}`,
].join('|');

/** Next answers `/guides/100%`, or a link that is cut inside an escape, with a bare 500. */
const BROKEN_ESCAPES: Rule = {
  source: `/((?!(?:[^%]|${ESCAPED_CHARACTER})*$).+)`,
  destination: NOT_FOUND_ROUTE,
};

/** Next forwards an action by its route's folders. It goes on in the language that it was called in. */
function forwardedActions(site: Site): Rule[] {
  const isForwarded = { type: 'header', key: FORWARDED_HEADER } as const;
  const outOfFolder = {
    source: `/:folder(${routeFolder(site.app.localeParam)})/:path*`,
    destination: '/:path*',
    has: [isForwarded],
  };
  if (site.config.cleanUrls === 'prebuilt') return [outOfFolder];
  return [
    outOfFolder,
    {
      source: `/:path((?!(?:${anyLanguage(site)})(?:/|$)).*)`,
      destination: '/:tag/:path',
      has: [isForwarded, calledFrom(anyLanguage(site))],
    },
  ];
}

/** `/de/about` is served by `/de-CH/about`. The rules after this one see only tags. */
function prefixesAsTags(site: Site): Rule[] {
  return site.tags.flatMap((tag) =>
    namesOf(site, [tag])
      .slice(1)
      .map((prefix) => ({ source: `/${prefix}/:path*`, destination: `/${tag}/:path*` })),
  );
}

const imagePatterns = (site: Site) => patternsOf(site, (it) => it.kind === 'image' && !it.outside);

/** With no language URLs a folder is no address. But Next links an image by its whole route. */
function closedFolders(site: Site): Rule[] {
  if (site.config.languageUrls) return [];
  const unlessImage = choicesOf(imagePatterns(site)).map((choice) => `(?![^/]+/(?:${choice})/?$)`);
  const source = `/:path(${unlessImage.join('')}(?:${anyLanguage(site)})(?:/.*)?)`;
  return [{ source, destination: NOT_FOUND_ROUTE }];
}

/** `/sv/icon.svg` and `/sv/api/greeting` lose their language. */
function outsideWithoutPrefix(site: Site): Rule[] {
  return choicesOf(patternsOf(site, (route) => route.outside)).map((choice) => ({
    source: `/:tag(${anyLanguage(site)})/:path(${choice})`,
    destination: '/:path',
  }));
}

/** Next links an image by its whole route, after `metadataBase`. See `resolveImage`. */
function images(site: Site): Rule[] {
  const [languages, base] = [anyLanguage(site), site.basePath];
  return choicesOf(imagePatterns(site)).map((choice) => ({
    source: `/:tag(${languages})${base}/:folder(${languages}|${IMAGE_PARAM})/:path(${choice})`,
    destination: '/:folder/:path',
  }));
}

/** Has Next serve a route such as /api/users/[id], before the next rules take the rest. */
function outsideWithParams(site: Site): Rule[] {
  const patterns = patternsOf(
    site,
    (it) => it.outside && it.kind !== 'file' && !isFixed(it.pattern),
  );
  return choicesOf(patterns).map((choice) => ({
    source: `/:path(${choice})`,
    destination: '/:path',
  }));
}

/**
 * Sends every path that names no language into a folder. So nothing is left for Next to take as a
 * value of `[locale]`.
 */
function intoFolders(site: Site, except: string[]): Rule[] {
  const unprefixed = `/:path((?!(?:${[anyLanguage(site), ...except].join('|')})(?:/|$)).+)`;
  return foldersOfCleanUrls(site).flatMap(({ folder, has }) => [
    { source: '/', destination: `/${folder}`, has },
    { source: unprefixed, destination: `/${folder}/:path`, has },
  ]);
}

/** Next looks for an intercepting route before it looks for files, and only on a navigation. */
function intoFoldersEarly(site: Site): Rule[] {
  if (!site.app.files.some(isIntercepting)) return [];
  const folders = outsideFolders(site).filter((folder) => !folder.includes('.'));
  const except = ['_.*', '[^/]*\\.\\w+', ...folders.map(escapeRegExp)];
  return intoFolders(site, except).map((rule) => ({
    ...rule,
    has: [...(rule.has ?? []), { type: 'header', key: NAVIGATION_HEADER }],
  }));
}

/** `translated` are the rules for translated paths, if the proxy does not see to those. */
export function rewritesFor(site: Site, translated: Rule[], isDev: boolean): Rewrites {
  if (!site.app.prerendered) {
    const hasRootParam = site.routes.some(({ pattern }) => pattern.startsWith('/['));
    return {
      beforeFiles: [BROKEN_ESCAPES, ...sitemap(site)],
      afterFiles: hasRootParam && !isDev ? [MISSING_ASSETS] : [],
    };
  }
  return {
    beforeFiles: [
      BROKEN_ESCAPES,
      ...prefixesAsTags(site),
      ...forwardedActions(site),
      ...closedFolders(site),
      ...images(site),
      ...outsideWithoutPrefix(site),
      ...sitemap(site),
      ...translated,
      ...intoFoldersEarly(site),
    ],
    afterFiles: [
      ...(isDev ? [] : [MISSING_ASSETS]),
      ...outsideWithParams(site),
      ...intoFolders(site, isDev ? ['_next', '__nextjs[^/]*'] : []),
    ],
  };
}
