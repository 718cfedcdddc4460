import fs from 'node:fs';
import { build } from 'esbuild';
import { readConfig, readJson } from '../../config/read';
import { PACKAGE_NAME } from '../../files/package-name';
import { dropDemoStrings, SITE_NAMESPACES } from '../catalogs';
import { keep, listFiles, toJson, type Files } from '../../files/tree';
import { readOverlay } from '../prerender';
import type { Release } from '../release';
import { AS_PROGRAM } from './compile-tools';
import { lockFileFor, manifestFor } from './manifests';
import { ours, pack, packageFiles, tarballName } from './pack';
import { runtimeCode, siteCode } from './template';

// Makes tools/create/dist: the generator as one file that plain Node runs, and all that it copies.
// With --registry it makes the one tarball to publish, which holds the generator too.

const DIST = 'tools/create/dist';
const forRegistry = process.argv.includes('--registry');
if (forRegistry && ours.name === PACKAGE_NAME)
  throw new Error(
    `package.json  "${PACKAGE_NAME}" is taken on npm. Set "name" to one that is yours.`,
  );
fs.rmSync(DIST, { recursive: true, force: true });

const generator = await build({
  entryPoints: ['tools/create/cli.ts'],
  metafile: true,
  outfile: `${DIST}/create.mjs`,
  bundle: true,
  platform: 'node',
  format: 'esm',
  mainFields: ['module', 'main'],
  // These have native code.
  external: ['oxc-parser', 'oxc-resolver'],
  banner: { js: AS_PROGRAM },
});

// For the clean URLs of a site of plain files.
await build({
  entryPoints: ['tools/plugin/export/pick-language.ts'],
  outfile: `${DIST}/pick-language.js`,
  bundle: true,
  minify: true,
  define: { 'process.env': '{}' },
});

const { source, fallback } = readConfig();
const strings = Object.fromEntries(
  SITE_NAMESPACES.map((ns) => [ns, readJson(`i18n/locales/${source ?? fallback}/${ns}.json`)]),
);
dropDemoStrings(strings.common as Record<string, unknown>);

const [minimal, demo] = [siteCode({ minimal: true }), siteCode({ minimal: false })];
const shared = {
  prerendered: readOverlay(),
  strings,
  runtime: runtimeCode(),
  runtimeManifest: {
    dependencies: keep(ours.dependencies, (name) =>
      /^(@formatjs\/|i18next-|negotiator$)/.test(name),
    ),
    devDependencies: keep(ours.devDependencies, (name) => name === '@types/negotiator'),
  },
};

function writeRelease(dependency: string, lockFileOf?: (site: Files) => Files): void {
  const [withMinimal, withDemo] = [minimal, demo]
    .map((site) => ({ ...site, ...manifestFor(site, dependency) }))
    .map((site) => ({ ...site, ...lockFileOf?.(site) }));
  const release: Release = { dependency, minimal: withMinimal!, demo: withDemo!, ...shared };
  fs.writeFileSync(`${DIST}/release.json`, JSON.stringify(release));
}

const record = { minimal, ...shared };
if (forRegistry) {
  const { files, manifest } = await packageFiles(DIST, record, generator.metafile);
  writeRelease(`npm:${ours.name}@${ours.version}`);
  const names = [DIST, 'i18n/config.json', 'i18n/locales'].flatMap((it) => listFiles('.', it));
  // npx runs the command that is named as the package is.
  const bin = { ...manifest.bin, [ours.name.replace(/^@.*\//, '')]: `${DIST}/create.mjs` };
  await pack(DIST, 'for-registry.tgz', {
    ...files,
    ...Object.fromEntries(names.map((name) => [name, fs.readFileSync(name)])),
    'package.json': toJson({ ...manifest, name: ours.name, bin }),
  });
  console.log(`To publish it: npm publish ./${DIST}/for-registry.tgz`);
} else {
  const { files, manifest } = await packageFiles(DIST, record);
  const tarball = tarballName(files);
  const integrity = await pack(DIST, tarball, files);
  writeRelease(`file:${tarball}`, (site) => lockFileFor(site, manifest, integrity));
}
