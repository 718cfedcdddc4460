import fs from 'node:fs';
import http from 'node:http';
import { edit } from '../../tools/testing';
import { buildInLayout, copyLab, isPrerendered, LAB_LOCALES, SITE_URL } from './lab';

// The lab with a guard and a German domain: the steps in docs/sign-in.md and docs/domains.md.

export const GERMAN = 'http://laden.test';

export const SHOPS = {
  shop: {},
  'shop-with-options': { basePath: '/base', trailingSlash: true, cacheComponents: true },
};

const OWN_REWRITES = `
  { source: '/shortcut', destination: '/account' },
  { source: '/by-host/:path*', has: [{ type: 'host', value: 'account' }], destination: '/:host/:path*' },
  { source: '/by-query', has: [{ type: 'query', key: 'to' }], destination: '/:to' },
  { source: '/v1/:path*', destination: '/api/:path*' },`;

export function buildShop(name, nextOptions) {
  const locales = LAB_LOCALES.map((tag) => [
    tag,
    { name: tag, dir: tag === 'ar' ? 'rtl' : 'ltr', origin: tag === 'de' ? GERMAN : undefined },
  ]);
  const dir = copyLab(name, nextOptions, { locales: Object.fromEntries(locales) });
  fs.cpSync('e2e/lab/overlay-sign-in', dir, { recursive: true });
  edit(`${dir}/next.config.ts`, 'rewrites: async () => [', `$&${OWN_REWRITES}`);
  edit(`${dir}/i18n/config.json`, '"/blog/*"', '$&, "/u/*"');
  edit(`${dir}/i18n/detect.ts`, /^/, "import { auth } from '@/auth';\n");
  edit(
    `${dir}/i18n/detect.ts`,
    'fromCookie, fromHeader]',
    'fromCookie, async () => findLocale((await auth.api.getSession({ headers: await headers() }))?.user.language), fromHeader]',
  );
  buildInLayout(dir);
}

export const buildIdOf = (name) =>
  fs.readFileSync(`.tmp/${name}${isPrerendered() ? '-prerendered' : ''}/.next/BUILD_ID`, 'utf8');

/** A path as a site with these options spells it. */
export const speller =
  (options) =>
  (path, origin = '') =>
    origin +
    (options.basePath ?? '') +
    path.replace(/\/?(?=\?|$)/, options.trailingSlash && !path.includes('.') ? '/' : '');

/** `fetch` cannot set `Host`, and would tidy the path. */
export function ask(server, url, headers = {}, method = 'GET') {
  const [, host = new URL(SITE_URL).host, path] = /^(?:http:\/\/([^/]+))?(.*)/.exec(url);
  return new Promise((resolve, reject) => {
    http
      .request(
        { port: server.port, path, method, headers: { host, ...headers } },
        async (response) => {
          const body = Buffer.concat(await response.toArray()).toString();
          resolve({ status: response.statusCode, headers: response.headers, body });
        },
      )
      .on('error', reject)
      .end();
  });
}

export async function follow(server, url, headers, hops = 10) {
  const response = await ask(server, url, headers);
  const { location } = response.headers;
  if (!location) return { ...response, url };
  if (!hops) throw new Error(`${url} redirects without end`);
  return follow(server, new URL(location, new URL(url, SITE_URL)).href, headers, hops - 1);
}
