import fs from 'node:fs';
import path from 'node:path';
import { readJson } from '../config';
import type { Plan } from './plan';

// A new site gets the package's `files`, less these.
const SCAFFOLDING = [
  'tools/create',
  'tools/docs',
  'e2e/lab',
  'e2e/support/downloads.ts',
  'docs/benchmark.md',
  'docs/new-site.md',
  'docs/screenshot.png',
  'i18n/locales',
  'i18n/types.generated.ts',
];

const DEMO = [
  'actions/subscribe.ts',
  'actions/subscribe-schema.ts',
  'actions/subscribe-schema.test.ts',
  'app/about',
  'app/api/greeting',
  'app/formats',
  'app/newsletter',
  'components/code.tsx',
  'components/counter.tsx',
  'e2e/site/demo.spec.ts',
];

export const writeJson = (file: string, value: unknown): void => {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`);
};

const omit = (object: object, ...keys: string[]) =>
  Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));

function dropLines(file: string, pattern: RegExp): void {
  const lines = fs.readFileSync(file, 'utf8').split('\n');
  fs.writeFileSync(file, lines.filter((line) => !pattern.test(line)).join('\n'));
}

interface Manifest {
  files: string[];
  scripts: object;
  devDependencies: object;
}

function writeManifests(from: string, to: string, { packageName: name }: Plan): void {
  const version = '0.1.0';
  const manifest = readJson(`${from}/package.json`) as Manifest;
  const devDependencies = omit(manifest.devDependencies, 'esbuild');
  const scripts = omit(manifest.scripts, 'prepare', 'bench', 'docs', 'test:create');
  writeJson(`${to}/package.json`, {
    ...omit(manifest, 'description', 'license', 'bin', 'files'),
    name,
    version,
    scripts,
    devDependencies,
  });

  const lock = readJson(`${from}/tools/create/dist/lock.json`) as {
    packages: Record<string, object>;
  };
  const own = { ...omit(lock.packages['']!, 'license', 'bin'), name, version, devDependencies };
  writeJson(`${to}/package-lock.json`, {
    ...lock,
    name,
    version,
    packages: { ...lock.packages, '': own },
  });
}

/** Copies the site's code from the package at `from`. The catalogs are catalogs.ts's job. */
export function writeCode(from: string, to: string, plan: Plan): void {
  const left = [...SCAFFOLDING, ...(plan.minimal ? DEMO : [])].map((name) => path.join(from, name));
  for (const name of (readJson(`${from}/package.json`) as Manifest).files) {
    fs.cpSync(path.join(from, name), path.join(to, name), {
      recursive: true,
      filter: (file) => !left.includes(file),
    });
  }
  writeManifests(from, to, plan);
  fs.copyFileSync(`${from}/tools/create/dist/gitignore`, `${to}/.gitignore`);
  // The licence asks that its notice stay with the code. The site itself is its owner's to license.
  fs.copyFileSync(`${from}/LICENSE`, `${to}/i18n/LICENSE`);
  const readme = fs.readFileSync(`${from}/tools/create/template/README.md`, 'utf8');
  fs.writeFileSync(
    `${to}/README.md`,
    readme.replace(/^# .*/, () => `# ${plan.siteName}`),
  );
  for (const file of ['.gitignore', 'playwright.config.ts', 'tsconfig.json'])
    dropLines(`${to}/${file}`, /tools\/create|bench\//);
  // Prettier would put the shortened list on one line.
  fs.appendFileSync(`${to}/.prettierignore`, 'tsconfig.json\n');

  if (!plan.minimal) return;
  fs.cpSync(`${from}/tools/create/template/minimal`, to, { recursive: true });
  dropLines(`${to}/components/site-header.tsx`, /<NavLink href="\/\w/);
}
