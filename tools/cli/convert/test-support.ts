import path from 'node:path';
import { expect } from 'vitest';
import { readFiles, writeTree } from '../../files/tree';
import { convert } from '../commands/convert';
import { scratch } from '../test-support';
import type { Outcome } from './outcome';

export const PAGE = 'app/page.jsx';
export const ARABIC = { en: { name: 'a', dir: 'ltr' }, ar: { name: 'b', dir: 'rtl' } };

interface Options {
  only?: string;
  dependencies?: Record<string, string>;
  locales?: object;
  /** Sets up what `files` cannot hold, such as links. */
  prepare?(root: string): void;
}

/** Converts a site twice, and sees that the second run changes nothing. */
export function converted(files: Record<string, string>, options: Options = {}) {
  const { only, dependencies, locales = ARABIC, prepare } = options;
  const folder = scratch({ 'en/common.json': {} }, ['en'], { locales });
  const root = path.resolve(folder.at('../..'));
  const manifest = { dependencies: { tailwindcss: '^4.1.0', ...dependencies } };
  writeTree(root, { 'package.json': JSON.stringify(manifest), ...files });
  prepare?.(root);
  expect(convert(folder.project(), [], { only, json: true })).toBe(0);
  const [{ skipped }, all] = [JSON.parse(folder.printed()) as Outcome, readFiles(root)];
  convert(folder.project(), [], { only });
  expect(readFiles(root)).toEqual(all);

  const catalog = JSON.parse(all['i18n/locales/en/home.json'] ?? '{}', (key, value) =>
    key[0] === '@' ? undefined : value,
  );
  return { all, catalog, skipped, reasons: skipped.map((it) => it.reason) };
}

export const client = (body: string, above = '') => ({
  [PAGE]: `'use client';\n${above}export default function Page({ a }) {\n  ${body}\n}\n`,
});

export const including = (...parts: string[]) => parts.map((it) => expect.stringContaining(it));
