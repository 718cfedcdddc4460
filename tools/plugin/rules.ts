import type { NextConfig } from 'next';
import { addressIn, bySpecificity } from '../../i18n/routing/paths';
import type { Config } from '../config-schema';
import { MIRROR, SHARE_IMAGE, type AppFolder } from './app-folder';

// Next's own headers, redirects and rewrites for the site's languages. They cost far less than the
// proxy, and they reach a language's domain, which no matcher could name.

export type Header = Awaited<ReturnType<NonNullable<NextConfig['headers']>>>[number];
export type Redirect = Awaited<ReturnType<NonNullable<NextConfig['redirects']>>>[number];
export type Rule = Pick<Redirect, 'source' | 'destination' | 'has' | 'missing'>;

export interface Site {
  config: Config;
  app: AppFolder;
  basePath: string;
  trailingSlash: boolean;
  /** The languages that have a prefix, pseudo-locales included. */
  tags: string[];
  /** The languages that have a domain, with it. */
  origins: [tag: string, origin: string][];
}

const escapeRegExp = (text: string) => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

export function onHost(origin: string): Rule['has'] {
  const { host, port } = new URL(origin);
  return [{ type: 'header', key: 'host', value: escapeRegExp(host) + (port ? '' : '(?::\\d+)?') }];
}

/** `/shop/[id]` as a rule writes it: `/shop/:id`. */
export const toSource = (pattern: string): string =>
  pattern.replace(/[^/]+/g, (segment) => {
    const [, optional, many, name] = /^\[(\[?)(\.*)([\w-]+)/.exec(segment) ?? [];
    if (!name) return encodeURI(segment).replace(/[:()+*]/g, '\\$&');
    return `:${name.replace(/\W/g, '_')}${optional ? '*' : many ? '+' : ''}`;
  });

/** The same as a regular expression, with no first slash. */
const toRegExp = (pattern: string) =>
  pattern
    .replace(/[^/]+/g, (it) =>
      it[0] === '[' ? (it.includes('...') ? '.*' : '[^/]+') : escapeRegExp(encodeURI(it)),
    )
    .slice(1);

/** A language's translated routes, as `[route, address]`, the most specific first. */
export function translationsOf({ paths = {} }: Config, tag: string, by: 0 | 1): [string, string][] {
  return Object.entries(paths)
    .flatMap(([route, addresses]): [string, string][] => {
      const address = addressIn(addresses, tag);
      return address ? [[route, address]] : [];
    })
    .sort((a, b) => bySpecificity(a[by], b[by]));
}

/** Where each language's pages are: after a prefix, or on a host. */
export const placesOf = ({ tags, origins }: Site) => [
  ...tags.map((tag) => ({ tag, prefix: `/${tag}`, has: undefined })),
  ...origins.map(([tag, origin]) => ({ tag, prefix: '', has: onHost(origin) })),
];

export function redirects(site: Site, mainOrigin?: string): Redirect[] {
  const { config, basePath, origins, tags } = site;
  const slash = site.trailingSlash ? '/' : '';
  const untranslated = placesOf(site).flatMap(({ tag, prefix, has }) => {
    const pairs = translationsOf(config, tag, 0);
    // `/shop/[id]` must not take `/shop/korg` for an id, if that is another route's address.
    const addresses = pairs
      .filter(([, address]) => !address.includes('['))
      .map(([, it]) => `${toRegExp(it)}/?$`);
    const guard = addresses.length ? `/:kept((?!${addresses.join('|')}))` : '/';
    return pairs
      .filter(([route, address]) => route.toLowerCase() !== address.toLowerCase())
      .map(([route, address]) => ({
        source: prefix + (route.includes('[') ? guard : '/') + toSource(route).slice(1),
        destination: prefix + toSource(address) + slash,
        has,
      }));
  });
  const toDomains = origins.flatMap(([tag, origin]) => [
    ...translationsOf(config, tag, 0).map(([route, address]) => ({
      source: `/${tag}${toSource(route)}`,
      destination: origin + basePath + toSource(address) + slash,
    })),
    { source: `/${tag}`, destination: origin + basePath + slash },
    { source: `/${tag}/:path+`, destination: `${origin}${basePath}/:path+${slash}` },
  ]);
  const toMain = origins
    .filter(([, origin]) => mainOrigin && origin !== mainOrigin && tags.length)
    .map(([, origin]) => ({
      source: `/:tag(${tags.join('|')})/:path*`,
      destination: `${mainOrigin}${basePath}/:tag/:path*${slash}`,
      has: onHost(origin),
    }));
  return [...toDomains, ...toMain, ...untranslated].map((rule) => ({ ...rule, permanent: true }));
}

/** A public page's headers. Cloudflare reads `s-maxage` as "never stale", so CDNs get their own. */
export const cdnCacheControl = ({ publicCache }: Config): string =>
  `public, max-age=${publicCache.maxAge}, stale-while-revalidate=${publicCache.staleWhileRevalidate}`;

export function publicHeaders(site: Site): Header[] {
  const { config, app } = site;
  const cdn = cdnCacheControl(config);
  const headers = [
    { key: 'Cache-Control', value: cdn.replace('max-age', 's-maxage') },
    { key: 'CDN-Cache-Control', value: cdn },
  ];
  const covers = (entry: string, route: string) =>
    entry.endsWith('/*') ? route.startsWith(entry.slice(0, -1)) : route === entry;
  const isPublic = (route: string) => config.publicPaths.some((entry) => covers(entry, route));

  const rules = placesOf(site).map(({ tag, prefix, has }) => {
    const pairs = translationsOf(config, tag, 1);
    const addressOf = (route: string) => toRegExp(pairs.find(([it]) => it === route)?.[1] ?? route);
    const open = [
      ...config.publicPaths.map((entry) =>
        toRegExp(entry.replace(/\*$/, '[...rest]')).replace(/\.\*$/, '.+'),
      ),
      ...pairs.filter(([route]) => isPublic(route)).map(([route]) => addressOf(route)),
    ];
    // A route handler speaks for itself, and a private page's address may lie below a public one.
    const closed = [
      ...app.handlers.filter(isPublic),
      ...pairs.map(([it]) => it).filter((it) => !isPublic(it)),
    ];
    const except = closed.map((route) => `(?!${addressOf(route)}/?$)`).join('');
    return { prefix, has, path: `${except}(?:${open.filter(Boolean).join('|') || '$.'})` };
  });

  // Languages with the same addresses share a rule, as every request is tried against each.
  const groups = new Map<string, typeof rules>();
  for (const rule of rules) {
    const id = JSON.stringify([rule.path, rule.has]);
    groups.set(id, [...(groups.get(id) ?? []), rule]);
  }
  // A client navigation's payload has status 200 even when it holds an error.
  const missing = ['rsc', 'next-action', 'authorization', 'x-language-url'].map((key) => ({
    type: 'header' as const,
    key,
  }));
  return [...groups.values()].flatMap((group) => {
    const { path, has } = group[0]!;
    const start = has ? '' : `/:tag(${group.map(({ prefix }) => prefix.slice(1)).join('|')})`;
    const sources = [`${start}/:path(${path})`, ...(isPublic('/') ? [start || '/'] : [])];
    return sources.map((source) => ({ source, headers, missing, has }));
  });
}

/** From a public address to the route that Next serves. In the flat layout the proxy does prefixes. */
export function rewrites(site: Site): { beforeFiles: Rule[]; afterFiles: Rule[] } {
  const { config, app, basePath, tags, origins } = site;
  const translated = placesOf(site)
    .filter(({ has }) => has || app.prerendered)
    .flatMap(({ tag, prefix, has }) =>
      translationsOf(config, tag, 1).map(([route, address]) => ({
        source: prefix + toSource(address),
        destination: (app.prerendered ? `/${tag}` : '') + toSource(route),
        has,
      })),
    );
  const sitemap = app.handlers.includes('/api/sitemap')
    ? [{ source: '/sitemap.xml', destination: '/api/sitemap' }]
    : [];
  if (!app.prerendered) return { beforeFiles: [...sitemap, ...translated], afterFiles: [] };

  const all = [...tags, ...origins.map(([tag]) => tag)].join('|');
  const shared = app.shared.map(escapeRegExp).join('|');
  const unprefixed = `/:path((?!(?:${all}|${MIRROR}|_next|__nextjs[^/]*|${shared})(?:/|$)).+)`;
  const toTree = (segment: string, has?: Rule['has']) => [
    { source: '/', destination: `/${segment}`, has },
    { source: unprefixed, destination: `/${segment}/:path`, has },
  ];
  const trees = [
    ...origins.flatMap(([tag, origin]) => toTree(tag, onHost(origin))),
    ...toTree(MIRROR),
  ];
  // Next looks for an intercepting route before it looks for files, and only on a navigation.
  const navigation = { type: 'header', key: 'next-url' } as const;
  const intercepted = app.files.some((file) => /\(\.+\)/.test(file))
    ? trees.map((rule) => ({ ...rule, has: [...(rule.has ?? []), navigation] }))
    : [];
  // Next puts `metadataBase`, which ends in the language, before a share image's whole address.
  const image = `:path((?:${all}|${MIRROR})/(?:.*/)?(?:opengraph|twitter)-image.*)`;
  const images = app.files.some((file) => SHARE_IMAGE.test(file))
    ? [{ source: `/:tag(${all})${basePath}/${image}`, destination: '/:path' }]
    : [];
  // The tree of the clean URLs has no address of its own, but for its icons and images.
  const internal = `/:path(${MIRROR}(?!.*/(?:(?:apple-)?icon|\\w+-image)[^/]*$)(?:/.*)?)`;
  return {
    beforeFiles: [
      ...sitemap,
      ...origins.map(([tag, origin]) => ({
        source: internal,
        destination: `/${tag}/:path`,
        has: onHost(origin),
      })),
      { source: internal, destination: `/${MIRROR}/:path` },
      ...images,
      ...translated,
      ...intercepted,
    ],
    afterFiles: [
      { source: `/:tag(${all})/:path((?:${shared})(?:/.*)?)`, destination: '/:path' },
      ...trees,
    ],
  };
}
