import fs from 'node:fs';
import { build } from 'esbuild';
import { readConfig, readJson } from '../../config';
import { dropDemoStrings, SITE_NAMESPACES } from '../catalogs';
import { readOverlay } from '../prerender';
import type { Release } from '../release';
import { manifestsFor } from './manifests';
import { packTools } from './pack';
import { siteCode } from './template';

// Makes tools/create/dist: the generator as one file that plain Node runs, and all that it copies.

const DIST = 'tools/create/dist';
fs.rmSync(DIST, { recursive: true, force: true });

await build({
  entryPoints: ['tools/create/cli.ts'],
  outfile: `${DIST}/create.mjs`,
  bundle: true,
  platform: 'node',
  format: 'esm',
  mainFields: ['module', 'main'],
  // These have native code.
  external: ['oxc-parser', 'oxc-resolver'],
  banner: {
    js: "#!/usr/bin/env node\nimport { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);",
  },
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
const prerendered = readOverlay();
const [minimal, demo] = [siteCode({ minimal: true }), siteCode({ minimal: false })];
const tools = await packTools(DIST, { minimal, prerendered, strings });
const release: Release = {
  tarball: tools.tarball,
  minimal: { ...minimal, ...manifestsFor(minimal, tools) },
  demo: { ...demo, ...manifestsFor(demo, tools) },
  prerendered,
  strings,
};
fs.writeFileSync(`${DIST}/release.json`, JSON.stringify(release));
fs.copyFileSync('tools/create/update/first-release.json.br', `${DIST}/first-release.json.br`);
