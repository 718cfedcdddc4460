import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { OwnRewrite } from '../../i18n/runtime/next-internals/rules';
import { readJson } from '../config/read';
import { analyse, type Analysis } from '../messages/analyse';
import { browserKeysOf } from '../messages/browser-keys';
import { checkErrorKeys } from '../messages/error-keys';
import { planEdits } from '../messages/plan-edits';
import { checkLimits, textsOf, type Texts } from './catalog-limits';
import { planForExport } from './export/prepare';
import { keyTypes } from './key-types';
import { BROWSER_CONFIG, generatedFolder } from './links';
import { compiledOwnMatcher } from './matcher';
import type { Site } from './site';

// Everything that the plugin writes. Git ignores all of it.

export const sourceFolder = ({ i18n, config }: Site): string =>
  path.join(i18n, 'locales', config.source ?? config.fallback);

export function writeIfChanged(file: string, text: string): void {
  if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== text) fs.writeFileSync(file, text);
}

function readCatalogs(folder: string, read = readJson): Record<string, unknown> {
  const names = fs.readdirSync(folder).filter((name) => /^[^.].*\.json$/.test(name));
  return Object.fromEntries(
    names.sort().map((name) => [name.slice(0, -5), read(path.join(folder, name))]),
  );
}

/** Checks the config, and brings the types up to date. */
export function generateTypes(site: Site): void {
  const { config, i18n } = site;
  const folder = sourceFolder(site);
  if (!fs.existsSync(folder)) {
    throw new Error(
      `${i18n}/config.json  There is no ${folder}. Create it, or set "source" to a folder that exists.`,
    );
  }
  const catalogs = readCatalogs(folder);
  for (const field of ['icu', 'serverOnly', 'publicCatalogs'] as const) {
    // A misspelt name would leave the real namespace public, or unparsed.
    const unknown = config[field]?.find((ns) => !Object.hasOwn(catalogs, ns));
    if (unknown === undefined) continue;
    throw new Error(
      `${i18n}/config.json  ${field}: found "${unknown}", expected a file in ${folder}.`,
    );
  }
  writeIfChanged(
    path.join(i18n, 'types.generated.ts'),
    keyTypes(catalogs, config, site.app.prerendered),
  );
}

export function writeGenerated(site: Site, name: string, text: string): void {
  const folder = generatedFolder(site);
  fs.mkdirSync(folder, { recursive: true });
  writeIfChanged(path.join(folder, '.gitignore'), '*\n');
  writeIfChanged(path.join(folder, name), text);
}

/** In `dev`, a broken file must not stop the server. The page that reads it reports this error. */
function jsonOrError(file: string): unknown {
  try {
    return readJson(file);
  } catch (error) {
    return (error as Error).message;
  }
}

/**
 * Writes one file for each language, since a module for each namespace would cost build time. Gives a
 * name for these catalogs, which lets a browser keep them for good.
 */
export function bundleCatalogs(site: Site, isDev: boolean): string {
  const hash = createHash('sha256').update(JSON.stringify(site.config));
  const locales = path.join(site.i18n, 'locales');
  const source = (site.config.source ?? site.config.fallback).toLowerCase();
  const lines: string[] = [];
  // A folder named `pt-br` or `pt_BR` is pt-BR.
  const idOf = (name: string) => name.toLowerCase().replaceAll('_', '-');
  const names = fs
    .readdirSync(locales)
    .filter((name) => name[0] !== '.' && fs.statSync(path.join(locales, name)).isDirectory())
    .sort()
    .sort((a, b) => Number(idOf(b) === source) - Number(idOf(a) === source));
  let sourceTexts: Texts = new Map();
  for (const name of names) {
    const id = idOf(name);
    const catalogs = readCatalogs(path.join(locales, name), isDev ? jsonOrError : readJson);
    const texts = textsOf(catalogs);
    if (id === source) sourceTexts = texts;
    checkLimits(path.join(locales, name), texts, sourceTexts, site.config.icu);
    const text = JSON.stringify(catalogs);
    writeGenerated(site, `messages-${id}.json`, text);
    hash.update(id + text);
    lines.push(
      `  ${JSON.stringify(id)}: () => import(${JSON.stringify(`./messages-${id}.json`)}),\n`,
    );
  }
  writeGenerated(
    site,
    'catalogs.mjs',
    `export const namespaces = ${JSON.stringify([...sourceTexts.keys()])};\nexport const catalogs = {\n${lines.join('')}};\n`,
  );
  return hash.digest('hex').slice(0, 10);
}

/** Every page's JavaScript holds this file, so it has only the fields that browser code reads. */
export function writeBrowserConfig(site: Site): void {
  const { fallback, source, cookie, timeZone, currency, languageUrls, cleanUrls, paths } =
    site.config;
  const locales = Object.fromEntries(
    Object.entries(site.config.locales).map(([tag, { name, dir, origin, prefix }]) => [
      tag,
      { name, dir, origin, prefix },
    ]),
  );
  const languages = { locales, fallback, source, cookie, timeZone, currency };
  const addresses = { languageUrls, cleanUrls, paths };
  writeGenerated(site, BROWSER_CONFIG, JSON.stringify({ ...languages, ...addresses }));
}

/** Writes what `/api/locales` may serve, and gives that as text. */
export function writeBrowserKeys(site: Site, analysis: Analysis): string {
  const text = `export const browserKeys = ${JSON.stringify(browserKeysOf(analysis))};\n`;
  writeGenerated(site, 'browser-keys.mjs', text);
  return text;
}

/** The site's own rewrites, for the proxy. */
export function writeRewrites(site: Site, rewrites: OwnRewrite[]): void {
  writeGenerated(site, 'rewrites.json', JSON.stringify(rewrites));
}

/** The rest of what the proxy knows of the site. */
export function writeRoutes(site: Site): void {
  writeGenerated(site, 'routes.json', JSON.stringify(site.routes));
  writeGenerated(
    site,
    'routing.mjs',
    `export { default as routes } from './routes.json';
export { default as rewrites } from './rewrites.json';
export const ownMatcher = ${JSON.stringify(compiledOwnMatcher(site))};\n`,
  );
  // Next asks for the rewrites later, and not at all when it only checks types.
  if (!fs.existsSync(path.join(generatedFolder(site), 'rewrites.json'))) writeRewrites(site, []);
}

export const editsFile = (site: Site): string => path.join(generatedFolder(site), 'edits.json');

/** Writes the plan for apply-edits.cjs. Gives the files that it has read, and those that it names. */
export function writeEdits(site: Site, suspendsRoot: boolean, isDev = false) {
  const analysis = analyse(site.root, site.app, site.config);
  // In `dev` the code may well be written before its text.
  if (!isDev) checkErrorKeys(analysis);
  const forMessages = planEdits(analysis, { runtime: site.runtime, suspendsRoot });
  const plan = site.isExport ? planForExport(site, analysis, forMessages) : forMessages;
  writeGenerated(site, 'edits.json', JSON.stringify(plan));
  const browserKeys = writeBrowserKeys(site, analysis);
  return { read: analysis.graph.files(), planned: Object.keys(plan), browserKeys };
}
