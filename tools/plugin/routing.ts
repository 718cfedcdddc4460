import type { NextConfig } from 'next';
import { mainOrigin } from '../../i18n/runtime/routing/origin';
import { MIRROR } from '../../i18n/runtime/routing/routes';
import { warnOfDeadPaths } from './checks';
import { writeRewrites } from './generate';
import { seesLanguageUrls } from './matcher';
import { describeRewrites, inEveryLanguage, intoOurFolders } from './own-rules';
import { languageRedirects, translatedRewrites } from './path-rules';
import { rewritesFor } from './rules';
import type { Site } from './site';

/** The site's own headers, redirects and rewrites, with ours around them. */
export function routing(config: NextConfig, site: Site, isDev: boolean): NextConfig {
  const needsPathRules = () => site.app.prerendered && !seesLanguageUrls(site);
  return {
    async headers() {
      return inEveryLanguage(site, (await config.headers?.()) ?? []);
    },
    async redirects() {
      const own = inEveryLanguage(site, (await config.redirects?.()) ?? []);
      return needsPathRules() ? [...own, ...languageRedirects(site, mainOrigin())] : own;
    },
    async rewrites() {
      const given = (await config.rewrites?.()) ?? [];
      const own = Array.isArray(given) ? { afterFiles: given } : given;
      writeRewrites(site, describeRewrites(own, config.experimental?.caseSensitiveRoutes));
      warnOfDeadPaths(site, [
        ...Object.values(own).flat(),
        ...((await config.redirects?.()) ?? []),
      ]);
      const ours = rewritesFor(site, needsPathRules() ? translatedRewrites(site) : [], isDev);
      return {
        beforeFiles: [...ours.beforeFiles, ...intoOurFolders(site, own.beforeFiles)],
        afterFiles: [...intoOurFolders(site, own.afterFiles), ...ours.afterFiles],
        fallback: intoOurFolders(site, own.fallback, `/${MIRROR}`),
      };
    },
  };
}
