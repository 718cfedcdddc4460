import path from 'node:path';
import { PACKAGE_NAME } from './files/package-name';
import { generateForTests } from './plugin/generate';
import { linksOf } from './plugin/links';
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
    generateForTests(site);

    const config = await given();
    const mapper = Object.entries(linksOf(site)).map(([name, file]) => [`^${name}$`, file]);
    return {
      ...config,
      moduleNameMapper: { ...Object.fromEntries(mapper), ...config.moduleNameMapper },
      transformIgnorePatterns: config.transformIgnorePatterns?.map((it) => `${UNLESS_OURS}(${it})`),
    };
  };
}
