import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { NextConfig } from 'next';
import { onTestFinished } from 'vitest';
import { readConfig } from '../config/read';
import { readText, writeTree, type Files } from '../files/tree';
import { extend } from './extend';
import { EVERY_PAGE } from './matcher';

// For the tests of the plugin.

export const NAMED = { name: 'a', dir: 'ltr' };

/** A small site in English and Swedish. `build` does what Next's `build` does first. */
export function testSite(files: Files, config = {}, next: NextConfig = {}) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'plugin-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  fs.symlinkSync(path.resolve('node_modules'), `${root}/node_modules`, 'junction');
  const plain = { source: undefined, icu: undefined, paths: undefined, publicCatalogs: undefined };
  const base = { ...readConfig(), ...plain, locales: { en: NAMED, sv: NAMED }, fallback: 'en' };
  const isPrerendered = Object.keys(files).some((name) => name.startsWith('app/[locale]/'));
  const cleanUrls = isPrerendered ? `'/', '${EVERY_PAGE}', ` : '';
  writeTree(root, {
    'proxy.ts': readText('proxy.ts').replace('matcher: [', `$&${cleanUrls}`),
    'i18n/config.json': JSON.stringify({ ...base, ...config }),
    'i18n/locales/en/common.json': '{}',
    ...files,
  });
  return {
    root,
    read: (name: string) => readText(path.join(root, name)),
    build: () => extend(next, root, 'build', 'tools/plugin'),
  };
}
