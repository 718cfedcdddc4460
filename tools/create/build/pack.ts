import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import { create } from 'tar';
import { readJson } from '../../config';
import { specifiersIn } from '../../source/imports';
import { keep, listFiles, readFiles, readText, toJson, writeTree, type Files } from '../files';
import type { Origin } from '../release';
import { sorted, type Manifest } from '../update/manifest';

export interface Tools {
  tarball: string;
  integrity: string;
  manifest: Manifest & { version: string; bin: object };
}

const ENTRIES: Record<string, BuildOptions> = {
  'i18n.js': { entryPoints: ['tools/i18n/cli.ts'], banner: { js: '#!/usr/bin/env node' } },
  // Next loads next.config.ts with `require`.
  'next-plugin.cjs': { entryPoints: ['tools/next-plugin.ts'], format: 'cjs' },
  'testing.js': { entryPoints: ['tools/testing/index.ts'] },
  'setup-site.js': { entryPoints: ['tools/testing/setup-site.ts'] },
};

/** Each entry as one file of our code. Libraries stay dependencies. */
async function compile(): Promise<Files> {
  const files: Files = {};
  for (const [name, options] of Object.entries(ENTRIES)) {
    const { outputFiles } = await build({
      bundle: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      ...options,
      write: false,
    });
    files[name] = outputFiles[0]!.text;
  }
  return files;
}

/** Packs the `parlance` package that a generated site depends on, into `dist`. */
export async function packTools(dist: string, origin: Origin): Promise<Tools> {
  const ours = readJson('package.json') as Required<Manifest> & { version: string };
  const code = await compile();
  const imported = Object.entries(code).flatMap(([name, text]) => specifiersIn(name, text));
  const isUsed = (name: string) => imported.some(({ text }) => `${text}/`.startsWith(`${name}/`));
  const isPeer = (name: string) => name === 'next' || name === '@playwright/test';
  const libraries = keep({ ...ours.dependencies, ...ours.devDependencies }, isUsed);
  const manifest = {
    name: 'parlance',
    version: ours.version,
    license: 'MIT',
    type: 'module',
    bin: { 'parlance-i18n': 'i18n.js' },
    exports: {
      './next-plugin': { types: './next-plugin.d.ts', default: './next-plugin.cjs' },
      './testing': './testing.js',
      './testing/setup-site': './setup-site.js',
    },
    dependencies: sorted(keep(libraries, (name) => !isPeer(name))),
    peerDependencies: { '@playwright/test': '*', next: '*' },
    peerDependenciesMeta: { '@playwright/test': { optional: true } },
  };
  const files = {
    ...code,
    ...keep(readFiles('.', 'docs', 'LICENSE'), (name) => !name.endsWith('.png')),
    ...keep(readFiles('tools', 'plugin'), (name) => name.endsWith('.cjs')),
    'plugin/export/pick-language.js': readText(`${dist}/pick-language.js`),
    'next-plugin.d.ts': readText('tools/create/template/next-plugin.d.ts'),
    'origin.json': JSON.stringify(origin),
    'package.json': toJson(manifest),
  };

  // A package manager takes a file of the same name for the same package.
  const id = createHash('sha256').update(JSON.stringify(files)).digest('hex').slice(0, 8);
  const tarball = `parlance-${ours.version}-${id}.tgz`;
  const file = `${dist}/${tarball}`;
  writeTree(`${dist}/package`, files);
  const options = { cwd: dist, file, gzip: true, portable: true, noMtime: true };
  await create(options, listFiles(dist, 'package'));
  fs.rmSync(`${dist}/package`, { recursive: true });
  const integrity = `sha512-${createHash('sha512').update(fs.readFileSync(file)).digest('base64')}`;
  return { tarball, integrity, manifest };
}
