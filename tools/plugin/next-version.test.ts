import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { keep, readFiles, writeTree } from '../files/tree';
import { specifiersIn } from '../source/imports';
import { missingParts, PRIVATE_PARTS } from './next-version';
import { testSite } from './test-site';

const NEXT = 'node_modules/next';
const isSource = (name) => /(?<!\.test)\.tsx?$/.test(name);

/** A site whose Next has only the files that are looked at. */
function siteOnNext(version, change = {}) {
  const site = testSite({}, { languageUrls: false });
  fs.rmSync(`${site.root}/node_modules`);
  const names = Object.values(PRIVATE_PARTS)
    .flatMap(Object.keys)
    .map((name) => `dist/${name}`);
  const manifest = { 'package.json': JSON.stringify({ version }) };
  writeTree(path.join(site.root, NEXT), { ...readFiles(NEXT, ...names), ...manifest, ...change });
  return site;
}

test('the installed Next has every private part, and each has its check', () => {
  expect(missingParts(NEXT)).toEqual([]);
  expect(Object.keys(PRIVATE_PARTS)).toEqual(
    fs.readdirSync('i18n/runtime/next-internals').filter(isSource),
  );
});

test('nothing else imports from inside Next', () => {
  const files = keep(
    readFiles('.', 'i18n', 'app', 'actions', 'components', 'tools/plugin'),
    isSource,
  );
  const importers = Object.keys(files).filter((name) =>
    specifiersIn(name, files[name]).some(({ text }) => text.startsWith('next/dist')),
  );
  expect(new Set(importers.map(path.dirname))).toEqual(new Set(['i18n/runtime/next-internals']));
});

test('a missing part stops the build, and is named', () => {
  const { build } = siteOnNext('16.5.9', { 'dist/server/web/spec-extension/response.js': '' });
  expect(build).toThrow(/Next 16.5.9 .* next-internals.proxy-response.ts/);
});

test('an untested minor is told so, once', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.stubEnv('PARLANCE_WARNINGS', '');
  onTestFinished(() => void vi.restoreAllMocks().unstubAllEnvs());
  for (const version of ['16.0.0', '16.5.9', '16.99.0', '16.99.0']) siteOnNext(version).build();
  expect(warn.mock.calls).toEqual([[expect.stringContaining('this is 16.99.0')]]);
});

test('a Next before 16 stops the build, and an early 16 gets no option that it lacks', () => {
  expect(siteOnNext('15.5.0').build).toThrow('needs Next 16.0 or later');
  const config = siteOnNext('16.2.0').build();
  expect(JSON.stringify(Object.keys({ ...config, ...config.experimental }))).not.toMatch(
    /Prefetching|Chunking/,
  );
});
