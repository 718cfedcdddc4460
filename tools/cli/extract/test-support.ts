import path from 'node:path';
import { expect } from 'vitest';
import { readFiles, writeTree } from '../../files/tree';
import { extract } from '../commands/extract';
import { scratch } from '../test-support';

export const PAGE = 'app/shop/page.jsx';

interface Options {
  locale?: string;
  paths?: string[];
  dryRun?: boolean;
}

/** Runs `extract` on a site of these files. `messages` is the shop's catalog without its notes. */
export function extracted(
  files: Record<string, string>,
  { locale = 'en', paths = [], ...options }: Options = {},
) {
  const folder = scratch({ [`${locale}/common.json`]: {} }, [locale], { fallback: locale });
  const root = path.resolve(folder.at('../..'));
  writeTree(root, { 'package.json': '{}', ...files });
  const again = (more?: Options) =>
    extract(
      folder.project(),
      paths.map((it) => path.join(root, it)),
      { json: true, ...more },
    );
  expect(again(options)).toBe(0);
  const all = readFiles(root);
  const catalog = JSON.parse(String(all[`i18n/locales/${locale}/shop.json`] ?? '{}'));
  const messages = Object.fromEntries(Object.entries(catalog).filter(([key]) => key[0] !== '@'));
  return { ...JSON.parse(folder.printed()), all, catalog, messages, root, again };
}

export const page = (jsx: string, above = '') => ({
  [PAGE]: `${above}export default function Page({ a, n }) {\n  return <div>${jsx}</div>;\n}\n`,
});

export const client = (body: string, above = '') => ({
  [PAGE]: `'use client';\n${above}export default function Page({ a }) {\n  ${body}\n}\n`,
});
