import fs from 'node:fs';
import path from 'node:path';
import { PACKAGE_NAME } from './files/package-name';
import { bundleCatalogs, catalogsOf, generateForTests } from './plugin/generate';
import { linksOf } from './plugin/links';
import { requireIn } from './plugin/next-version';
import { describeSite } from './plugin/site';

/** Links the site for unit tests, as `withI18n` does for a build. */
export function i18n({ root = process.cwd() } = {}) {
  const site = describeSite(root, path.join(import.meta.dirname, 'plugin'), {}, false);
  generateForTests(site);

  const serverOnly = requireIn(root).resolve('next/dist/compiled/server-only/empty.js');
  return {
    name: PACKAGE_NAME,
    config: () => ({
      resolve: { alias: { ...linksOf(site), 'server-only': serverOnly } },
      test: { server: { deps: { inline: [PACKAGE_NAME] } } },
    }),
    watchChange(file: string) {
      if (file.startsWith(fs.realpathSync(catalogsOf(site).dir)))
        bundleCatalogs(site, catalogsOf(site), true);
    },
  };
}
