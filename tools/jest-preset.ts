import path from 'node:path';
import { PACKAGE_NAME } from './files/package-name';
import { analyse } from './messages/analyse';
import { bundleCatalogs, writeBrowserKeys, writeGenerated, writeRoutes } from './plugin/generate';
import { generatedFolder, linksOf } from './plugin/links';
import { describeSite } from './plugin/site';

interface JestConfig {
  moduleNameMapper?: object;
  transformIgnorePatterns?: string[];
}

/** These are ES modules, which Jest must compile. */
const UNLESS_OURS = `^(?!.*node_modules[\\\\/](${PACKAGE_NAME}|@formatjs|negotiator)[\\\\/]).*`;

/** Links the site for Jest. It takes what `next/jest` gives. */
export function withI18n(given: () => Promise<JestConfig>, { root = process.cwd() } = {}) {
  return async (): Promise<JestConfig> => {
    const site = describeSite(root, path.join(import.meta.dirname, 'plugin'), {}, false);
    bundleCatalogs(site, false);
    writeRoutes(site);
    writeBrowserKeys(site, analyse(root, site.app, site.config));
    // No module gets a lighter hook here, so nothing is prepared for one.
    writeGenerated(site, 'needs.json', JSON.stringify({ needs: { prepared: [] } }));
    const links = {
      ...linksOf(site),
      '#site/needs': path.join(generatedFolder(site), 'needs.json'),
    };

    const config = await given();
    const mapper = Object.entries(links).map(([name, file]) => [`^${name}$`, file]);
    return {
      ...config,
      moduleNameMapper: { ...Object.fromEntries(mapper), ...config.moduleNameMapper },
      transformIgnorePatterns: config.transformIgnorePatterns?.map((it) => `${UNLESS_OURS}(${it})`),
    };
  };
}
