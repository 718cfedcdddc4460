import type { NextConfig } from 'next';
import { mainOrigin } from '../../i18n/routing/origin';
import { MIRROR } from './app-folder';
import { inEveryLanguage } from './own-rules';
import { publicHeaders, redirects, rewrites, type Rule, type Site } from './rules';

/** Under app/[locale]/, a site's own rewrite to /about must lead into one of the two trees. */
function intoTrees<R extends Rule>(site: Site, rules: R[] = [], from = ''): R[] {
  if (!site.app.prerendered) return rules;
  const isPage = (path: string) =>
    /^\/(?!\/)/.test(path) &&
    ![...site.app.shared, ...site.tags].includes(path.split('/')[1]!) &&
    !/\.\w+$/.test(path);
  return inEveryLanguage(site, rules).map((rule, at) =>
    at < rules.length
      ? {
          ...rule,
          source: from + rule.source,
          destination: (isPage(rule.destination) ? `/${MIRROR}` : '') + rule.destination,
        }
      : rule,
  );
}

/** The site's own headers, redirects and rewrites, with ours around them. */
export function routing(config: NextConfig, site: Site, caches: boolean): NextConfig {
  return {
    async headers() {
      const ours = caches && !site.app.prerendered ? publicHeaders(site) : [];
      return [...ours, ...inEveryLanguage(site, (await config.headers?.()) ?? [])];
    },
    async redirects() {
      const own = inEveryLanguage(site, (await config.redirects?.()) ?? []);
      // In the flat layout the proxy does this, with the `SITE_URL` that the server has.
      return [...own, ...redirects(site, site.app.prerendered ? mainOrigin() : undefined)];
    },
    async rewrites() {
      const given = (await config.rewrites?.()) ?? [];
      const own = Array.isArray(given) ? { afterFiles: given } : given;
      const ours = rewrites(site);
      return {
        beforeFiles: [...ours.beforeFiles, ...intoTrees(site, own.beforeFiles)],
        afterFiles: [...intoTrees(site, own.afterFiles), ...ours.afterFiles],
        fallback: [...intoTrees(site, own.fallback, `/${MIRROR}`)],
      };
    },
  };
}
