import type { NextConfig } from 'next';
import { mainOrigin } from '../../i18n/runtime/routing/origin';
import { warnOfDeadPaths } from './checks';
import { privateAt } from './clean-urls';
import { writeRewrites } from './generate';
import { seesLanguageUrls } from './matcher';
import { describeRewrites, inEveryLanguage, intoOurFolders, leadsToPage } from './own-rules';
import { languageRedirects, translatedRewrites } from './path-rules';
import { escapeRegExp, type Rule } from './rule-syntax';
import { outsideFolders, rewritesFor } from './rules';
import { checkHeaderRules } from './shared-answers';
import type { Site } from './site';

/** A rule's source has a longest length. A folder that is left out is only kept private too. */
const MOST_OUTSIDE_FOLDERS = 80;

/** Every path at which a prebuilt page, or its payload, may answer. */
function prebuiltSources(site: Site, ownRewrites: Rule[]): string[] {
  const outside = ['_next', ...outsideFolders(site).slice(0, MOST_OUTSIDE_FOLDERS)];
  const rewritten = ownRewrites.filter((rule) => leadsToPage(site, rule)).map((it) => it.source);
  return ['/', `/((?!(?:${outside.map(escapeRegExp).join('|')})(?:/|$)).+)`, ...rewritten];
}

/** The site's own headers, redirects and rewrites, with ours around them. */
export function routing(config: NextConfig, site: Site, isDev: boolean): NextConfig {
  const needsPathRules = () => site.app.prerendered && !seesLanguageUrls(site);
  async function ownRewrites() {
    const given = (await config.rewrites?.()) ?? [];
    return Array.isArray(given) ? { afterFiles: given } : given;
  }
  return {
    async headers() {
      const own = inEveryLanguage(site, (await config.headers?.()) ?? []);
      checkHeaderRules(site, own);
      if (site.config.cleanUrls !== 'prebuilt') return own;
      const sources = prebuiltSources(site, Object.values(await ownRewrites()).flat());
      return [...own, ...privateAt(sources, own)];
    },
    async redirects() {
      const own = inEveryLanguage(site, (await config.redirects?.()) ?? []);
      return needsPathRules() ? [...own, ...languageRedirects(site, mainOrigin())] : own;
    },
    async rewrites() {
      const own = await ownRewrites();
      writeRewrites(site, describeRewrites(own, config.experimental?.caseSensitiveRoutes));
      warnOfDeadPaths(site, [
        ...Object.values(own).flat(),
        ...((await config.redirects?.()) ?? []),
      ]);
      const ours = rewritesFor(site, needsPathRules() ? translatedRewrites(site) : [], isDev);
      return {
        beforeFiles: [...ours.beforeFiles, ...intoOurFolders(site, 'beforeFiles', own.beforeFiles)],
        afterFiles: [...intoOurFolders(site, 'afterFiles', own.afterFiles), ...ours.afterFiles],
        fallback: intoOurFolders(site, 'fallback', own.fallback),
      };
    },
  };
}
