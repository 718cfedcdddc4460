import fs from 'node:fs';
import path from 'node:path';
import { analyse } from './messages/analyse';
import { hashOf, planEdits } from './messages/plan-edits';
import { messagesOf } from './messages/route-messages';
import { PACKAGE_NAME } from './files/package-name';
import { bundleCatalogs, writeBrowserKeys, writeRoutes } from './plugin/generate';
import { linksOf } from './plugin/links';
import { requireIn } from './plugin/next-version';
import { describeSite } from './plugin/site';

const NEEDS = '#site/needs';

/** Does for unit tests what `withI18n` does for a build: links the site, and picks each module's hook. */
export function i18n({ root = process.cwd() } = {}) {
  const site = describeSite(root, path.join(import.meta.dirname, 'plugin'), {}, false);
  bundleCatalogs(site, false);
  writeRoutes(site);

  const analysis = analyse(root, site.app, site.config);
  const plan = planEdits({ ...analysis, routes: [] }, { runtime: site.runtime });
  writeBrowserKeys(site, analysis);
  const everything = { full: new Map(), modules: [...analysis.modules.keys()] };

  const serverOnly = requireIn(root).resolve('next/dist/compiled/server-only/empty.js');
  return {
    name: PACKAGE_NAME,
    enforce: 'pre' as const,
    config: () => ({
      resolve: { alias: { ...linksOf(site), 'server-only': serverOnly } },
      test: { server: { deps: { inline: [PACKAGE_NAME] } } },
    }),
    resolveId: (id: string) => (id === NEEDS ? `\0${NEEDS}` : undefined),
    load: (id: string) =>
      id === `\0${NEEDS}`
        ? `export const needs = ${JSON.stringify(messagesOf(everything, analysis))};`
        : undefined,
    transform(code: string, file: string) {
      const planned = plan[path.normalize(file)];
      return planned?.hash === hashOf(code) ? planned.code : undefined;
    },
    watchChange(file: string) {
      if (file.startsWith(fs.realpathSync(path.join(site.i18n, 'locales'))))
        bundleCatalogs(site, true);
    },
  };
}
