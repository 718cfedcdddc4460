import { readJson } from '../../config/read';
import { keep, readFiles, readText, toJson, type Files } from '../../files/tree';
import { fromPackage, RUNTIME } from '../runtime-imports';
import type { Manifest } from '../update/manifest';

const SITE = `actions app components deploy e2e/site i18n public .vscode .gitattributes .gitignore
  .prettierignore eslint.config.mjs mdx-components.tsx next.config.ts
  postcss.config.mjs proxy.ts tsconfig.json`.split(/\s+/);

// The runtime is in the package. The config and the catalogs are catalogs.ts's job.
const NOT_CODE = /^i18n\/(runtime\/|locales|config\.|glossary|.*\.generated)/;

const DEMO =
  /^(actions\/subscribe|app\/(about|api\/greeting|formats|guides|newsletter)\/|components\/(code|counter|hero-card)\.|e2e\/site\/demo|mdx-)/;
const DEMO_LINES = /^.*(<NavLink href="\/\w|footer\.machineMade|'@next\/mdx').*\n/gm;
const DEMO_PACKAGES = /mdx/;

// A site gets the others with the `parlance` package.
const SITE_PACKAGES = /^(next|react|react-dom|i18next|react-i18next|server-only|zod)$|^@.*mdx/;

const SITE_TOOLS =
  /^(@playwright|@tailwindcss|@testing-library|@types\/(mdx|node|react)|axe-core|eslint|happy-dom|prettier|tailwindcss|typescript|vitest)/;

function manifest(minimal: boolean): string {
  const ours = readJson('package.json') as Required<Manifest> & Record<string, unknown>;
  const { type, engines, prettier, scripts, dependencies, devDependencies } = ours;
  const wanted = (name: string) => !minimal || !DEMO_PACKAGES.test(name);
  return toJson({
    name: 'site',
    version: '0.1.0',
    private: true,
    type,
    engines,
    scripts: {
      ...keep(scripts, (name) => /^(dev|build|start|test|test:deploy|lint|typecheck)$/.test(name)),
      test: 'vitest run && playwright test --project=e2e',
      i18n: 'parlance-i18n',
    },
    prettier,
    dependencies: keep(dependencies, (name) => wanted(name) && SITE_PACKAGES.test(name)),
    devDependencies: keep(devDependencies, (name) => SITE_TOOLS.test(name) && wanted(name)),
  });
}

/** The runtime, without its tests and what only the plugin calls. */
export const runtimeCode = (): Files => ({
  ...keep(readFiles('.', RUNTIME), (name) => !/\.test\.|image-names/.test(name)),
  // The licence asks that its notice stay with the code. The site itself is its owner's to license.
  'i18n/LICENSE': readText('LICENSE'),
});

/** A new site's code: this repository's, with the tools taken from the `parlance` package. */
export function siteCode({ minimal }: { minimal: boolean }): Files {
  const files: Files = {
    ...keep(
      readFiles('.', ...SITE),
      (name) => !NOT_CODE.test(name) && !(minimal && DEMO.test(name)),
    ),
    ...readFiles('tools/create/template/site'),
    ...(minimal && readFiles('tools/create/template/minimal')),
  };
  for (const [name, text] of Object.entries(files)) {
    files[name] = text
      .replace(/'[./]+\/tools\/(next-plugin|testing)'/g, "'parlance/$1'")
      .replace(/^.*(tools\/(create|fixtures)|bench\/|^\/\*\.tgz).*\n/gm, '');
    if (!minimal) continue;
    files[name] = files[name].replace(DEMO_LINES, '').replace(/createMDX\(\)\((.*)\);/, '$1;');
  }
  // Prettier would put its shortened list on one line.
  files['.prettierignore'] += 'tsconfig.json\n';
  return { ...fromPackage(files, runtimeCode()), 'package.json': manifest(minimal) };
}
