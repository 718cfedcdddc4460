import { createHash } from 'node:crypto';
import fs from 'node:fs';
import type { Metafile } from 'esbuild';
import { create } from 'tar';
import { configJsonSchema, readJson } from '../../config/read';
import { PACKAGE_NAME } from '../../files/package-name';
import {
  keep,
  listFiles,
  readFiles,
  readText,
  toJson,
  writeTree,
  type Files,
} from '../../files/tree';
import type { SiteRecord } from '../release';
import type { Manifest } from '../update/manifest';
import { compileRuntime } from './compile-runtime';
import { compileTools, licencesOf } from './compile-tools';

type Names = Record<string, string>;
type Ours = Required<Manifest> &
  Record<'name' | 'version' | 'description', string> & { engines: Names };

export const ours = readJson('package.json') as Ours;

/** The site has these itself, and there must be only one of each. */
const PEERS = {
  i18next: '^26.0.0 || ^27.0.0',
  next: '>=16.0.0',
  react: '>=18.2.0',
  'react-i18next': '^17.0.0 || ^18.0.0',
};
/** A site has these for its tests. As optional peers, npm would install them in production too. */
const FOR_TESTS = ['@playwright/test', '@testing-library/react', 'axe-core'];

/** What a request or a build needs. The plugin holds iconv-lite, as the commands do. */
const dependencies = keep(
  ours.dependencies,
  (name) => !(name in PEERS) && !/mdx|^(react-dom|iconv-lite)$/.test(name),
);

/** The files of the package that a site depends on. `generator` is a bundle that it will also hold. */
export async function packageFiles(dist: string, record: SiteRecord, generator?: Metafile) {
  const runtime = compileRuntime(record.runtime);
  const tools = await compileTools([...Object.keys({ ...dependencies, ...PEERS }), ...FOR_TESTS]);
  const exports = {
    ...runtime.manifest.exports,
    './next-plugin': { types: './next-plugin.d.ts', default: './next-plugin.cjs' },
    './jest': { types: './jest.d.ts', default: './jest.js' },
    './vitest': { types: './vitest.d.ts', default: './vitest.js' },
  };
  const manifest = {
    name: PACKAGE_NAME,
    version: ours.version,
    description: 'Languages for a Next.js App Router site.',
    license: 'MIT',
    type: 'module',
    engines: ours.engines,
    bin: { 'parlance-i18n': 'i18n.js' },
    ...runtime.manifest,
    exports: { ...exports, './testing': './testing.js', './testing/setup-site': './setup-site.js' },
    // For a tsconfig whose `moduleResolution` does not read `exports`.
    typesVersions: {
      '*': Object.fromEntries(
        Object.entries(exports).map(([name, it]) => [name.slice(2), [it.types]]),
      ),
    },
    dependencies,
    peerDependencies: PEERS,
  };
  const files: Files = {
    ...runtime.files,
    ...tools.files,
    ...keep(
      readFiles('.', 'docs', 'CHANGELOG.md', 'LICENSE', 'README.md'),
      (name) => !name.endsWith('.png'),
    ),
    ...keep(readFiles('tools', 'plugin'), (name) => name.endsWith('.cjs')),
    ...readFiles('tools/create/template', 'next-plugin.d.ts', 'jest.d.ts', 'vitest.d.ts'),
    'BUNDLED-LICENSES.txt': licencesOf([...tools.bundles, generator ?? []].flat()),
    'config.schema.json': configJsonSchema(),
    'plugin/export/pick-language.js': readText(`${dist}/pick-language.js`),
    'origin.json': JSON.stringify(record),
    'package.json': toJson(manifest),
  };
  return { files, manifest };
}

/** Writes a tarball into `dist`, and gives its integrity. */
export async function pack(dist: string, name: string, files: Record<string, string | Buffer>) {
  const file = `${dist}/${name}`;
  writeTree(`${dist}/package`, files);
  const options = { cwd: dist, file, gzip: true, portable: true, noMtime: true };
  await create(options, listFiles(dist, 'package'));
  fs.rmSync(`${dist}/package`, { recursive: true });
  return `sha512-${createHash('sha512').update(fs.readFileSync(file)).digest('base64')}`;
}

/**
 * A package manager takes a file of the same name for the same package, so the name has a hash in it.
 * It is no `.tgz`, which the usual .gitignore for Node leaves out of a repository.
 */
export function tarballName(files: Files): string {
  const id = createHash('sha256').update(JSON.stringify(files)).digest('hex').slice(0, 8);
  return `${PACKAGE_NAME}-${ours.version}-${id}.tar.gz`;
}
