import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { OwnRewrite } from '../../i18n/routing/own-rewrites';
import { configJsonSchema, readJson } from '../config';
import { analyse } from '../messages/analyse';
import { copiesFolder, planEdits } from '../messages/plan-edits';
import { filesBelow } from './app-folder';
import { planForExport } from './export/prepare';
import { keyTypes } from './key-types';
import type { Site } from './site';

export const sourceFolder = ({ i18n, config }: Site): string =>
  path.join(i18n, 'locales', config.source ?? config.fallback);

export function writeIfChanged(file: string, text: string): void {
  if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== text) fs.writeFileSync(file, text);
}

function readCatalogs(folder: string): Record<string, unknown> {
  const names = fs.readdirSync(folder).filter((name) => /^[^.].*\.json$/.test(name));
  return Object.fromEntries(
    names.sort().map((name) => [name.slice(0, -5), readJson(path.join(folder, name))]),
  );
}

/** Checks the config, brings the key types and its JSON Schema up to date, and gives the namespaces. */
export function generateTypes(site: Site): string[] {
  const { config, i18n } = site;
  const folder = sourceFolder(site);
  if (!fs.existsSync(folder)) {
    throw new Error(
      `${i18n}/config.json  There is no ${folder}. Create it, or set "source" to a folder that exists.`,
    );
  }
  const catalogs = readCatalogs(folder);
  for (const field of ['icu', 'serverOnly'] as const) {
    // A misspelt name would leave the real namespace public, or unparsed.
    const unknown = config[field]?.find((ns) => !Object.hasOwn(catalogs, ns));
    if (unknown === undefined) continue;
    throw new Error(
      `${i18n}/config.json  ${field}: found "${unknown}", expected a file in ${folder}.`,
    );
  }
  writeIfChanged(path.join(i18n, 'types.generated.ts'), keyTypes(catalogs, config));
  writeIfChanged(path.join(i18n, 'config.schema.json'), configJsonSchema());
  return Object.keys(catalogs);
}

/**
 * Writes one file for each language, which is what a build imports, and fails on broken JSON.
 * Gives a name for these catalogs, which lets a browser keep them for good.
 */
export function bundleCatalogs({ config, i18n }: Site): string {
  const hash = createHash('sha256').update(JSON.stringify(config));
  const [locales, bundles] = [path.join(i18n, 'locales'), path.join(i18n, 'locales.generated')];
  fs.mkdirSync(bundles, { recursive: true });
  const stale = new Set(fs.readdirSync(bundles));
  const written = new Set<string>();
  for (const name of fs.readdirSync(locales).sort()) {
    if (name[0] === '.' || !fs.statSync(path.join(locales, name)).isDirectory()) continue;
    const file = `${name.toLowerCase().replaceAll('_', '-')}.json`;
    const text = JSON.stringify(readCatalogs(path.join(locales, name)));
    writeIfChanged(path.join(bundles, file), text);
    hash.update(file + text);
    written.add(file);
    stale.delete(file);
  }
  // A language with no folder yet falls back as a whole.
  for (const file of Object.keys(config.locales).map((tag) => `${tag.toLowerCase()}.json`)) {
    if (written.has(file)) continue;
    writeIfChanged(path.join(bundles, file), '{}');
    stale.delete(file);
  }
  for (const file of stale) fs.rmSync(path.join(bundles, file));
  return hash.digest('hex').slice(0, 10);
}

const rewritesFile = ({ i18n }: Site) => path.join(i18n, 'rewrites.generated.json');

/** The site's own rewrites, for the proxy. */
export function writeRewrites(site: Site, rewrites: OwnRewrite[]): void {
  writeIfChanged(rewritesFile(site), JSON.stringify(rewrites));
}

/** The table of routes, for the proxy. */
export function writeRoutes(site: Site): void {
  writeIfChanged(path.join(site.i18n, 'routes.generated.json'), JSON.stringify(site.routes));
  // Next asks for the rewrites later, and not at all when it only checks types.
  if (!fs.existsSync(rewritesFile(site))) writeRewrites(site, []);
}

export const editsFile = ({ i18n }: Site): string => path.join(i18n, 'edits.generated.json');

/** Writes the plan for apply-edits.cjs. Gives the files that it has read, and those that it names. */
export function writeEdits(site: Site, isDev: boolean): { read: string[]; planned: string[] } {
  const analysis = analyse(site.root, site.app, site.config, isDev);
  const forMessages = planEdits(analysis);
  const plan = site.isExport ? planForExport(site, analysis, forMessages) : forMessages;
  const copies = Object.values(plan).flatMap(({ copy }) => copy ?? []);
  const folder = copiesFolder(analysis.runtime);
  if (copies.length) fs.mkdirSync(folder, { recursive: true });
  for (const { file, code } of copies) writeIfChanged(file, code);
  // `dev` leaves them alone, as a build may be under way beside it.
  for (const file of isDev ? [] : filesBelow(folder).map((name) => path.join(folder, name)))
    if (!copies.some((copy) => copy.file === file)) fs.rmSync(file);
  writeIfChanged(editsFile(site), JSON.stringify(plan));
  return { read: analysis.graph.files(), planned: Object.keys(plan) };
}
