import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { copySite, NEXT } from '../testing/next';
import { SOURCE_LOCALE } from '../../i18n/runtime/site/settings';
import { API_FILE, apiReference } from './api-reference';
import { REFERENCE_FILE, withCurrentFields } from './config-reference';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...fs.readdirSync('docs').map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));
const read = (file) => fs.readFileSync(file, 'utf8');

test('the configuration reference matches the schema; `npm run docs` updates it', () => {
  expect(read(REFERENCE_FILE)).toBe(withCurrentFields(read(REFERENCE_FILE)));
  expect(read(REFERENCE_FILE)).toContain('`cookie.maxAge`');
});

test('the reference of exports matches the source; `npm run docs` updates it', () => {
  // A new clone has no generated types yet.
  execFileSync(process.execPath, [NEXT, 'typegen']);
  expect(read(API_FILE)).toBe(apiReference());
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const prose = read(page).replace(/^```[^]*?^```$/gm, '');
  const targets = Array.from(prose.matchAll(/\]\((?!http)([^)#]+)/g), ([, target]) =>
    path.join(path.dirname(page), target),
  );
  expect(targets.filter((target) => !fs.existsSync(target))).toEqual([]);
});

test('the code samples compile', { timeout: 180_000 }, () => {
  const cwd = copySite('docs');
  fs.rmSync(`${cwd}/tools/docs`, { recursive: true });
  // The recipes need other packages, and e2e/hosts/recipes.spec.ts builds them.
  for (const page of pages.filter((it) => it !== 'docs/recipes.md')) {
    for (const [, language, title, code] of read(page).matchAll(
      /^```(tsx?|json)(?: title="(.+)")?\n([^]*?)^```$/gm,
    )) {
      if (language === 'json' && !title) continue;
      expect(title, `a sample in ${page} needs title="its/file"`).toBeDefined();
      const file = path.join(
        cwd,
        title.replace('locales/en/', `locales/${SOURCE_LOCALE}/`).replace('.test.', '.sample.'),
      );
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, code);
    }
  }
  const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  const typegen = node(NEXT, 'typegen');
  expect(typegen.status, typegen.stdout + typegen.stderr).toBe(0);
  const { stdout, status } = node(path.resolve('node_modules/typescript/bin/tsc'));
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
