import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { OwnRewrite } from '../../i18n/runtime/next-internals/rules';
import { analyse, type Analysis } from '../messages/analyse';
import { browserKeysOf } from '../messages/browser-keys';
import { Catalogs, languageId } from '../messages/catalogs';
import { planEdits, type EditOptions } from '../messages/plan-edits';
import { checkLimits } from './catalog-limits';
import { planForExport } from './export/prepare';
import { keyTypes } from './key-types';
import { BROWSER_CONFIG, generatedFolder } from './links';
import { compiledOwnMatcher } from './matcher';
import { requireIn } from './next-version';
import type { Site } from './site';

// Everything that the plugin writes. Git ignores all of it.

export const catalogsOf = ({ i18n, config }: Site): Catalogs =>
  new Catalogs(path.join(i18n, 'locales'), config);

export function writeIfChanged(file: string, text: string): void {
  if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== text) fs.writeFileSync(file, text);
}

/** Checks the config, and brings the types up to date. */
export function generateTypes(site: Site, files: Catalogs): void {
  const { config, i18n } = site;
  const folder = path.join(files.dir, files.source);
  const entries = files.namespacesIn(files.source).map((ns) => {
    const { json, error } = files.fileOf(files.source, ns);
    if (error) throw error;
    return [ns, JSON.parse(json)];
  });
  const catalogs: Record<string, unknown> = Object.fromEntries(entries);
  for (const field of ['icu', 'serverOnly', 'publicCatalogs', 'defaultNamespace'] as const) {
    // A misspelt name would leave the real namespace public, or unparsed.
    const unknown = [config[field] ?? []].flat().find((ns) => !Object.hasOwn(catalogs, ns));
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

/**
 * One module for a language, since a module for each namespace would cost build time. Each file is a
 * string in a function: the bundler need not parse it, and a server parses only what it is asked for.
 */
export function bundleLanguage(
  site: Site,
  catalogs: Catalogs,
  folder: string,
  isDev: boolean,
): string {
  const lines = catalogs.namespacesIn(folder).map((ns) => {
    const { json, error } = catalogs.fileOf(folder, ns);
    // In `dev`, a broken file must not stop the server. The page that reads it reports this error.
    if (error && !isDev) throw error;
    return `  ${JSON.stringify(ns)}: () => ${JSON.stringify(json)},\n`;
  });
  if (!isDev) checkLimits(catalogs, folder, site.config.icu);
  const code = `const files = {\n${lines.join('')}};\nexport default files;\n`;
  writeGenerated(site, `messages-${languageId(folder)}.mjs`, code);
  return code;
}

/** Gives a name for these catalogs, which lets a browser keep them for good. */
export function bundleCatalogs(site: Site, catalogs: Catalogs, isDev: boolean): string {
  const hash = createHash('sha256').update(JSON.stringify(site.config));
  const lines = catalogs.folders.map((folder) => {
    const id = languageId(folder);
    hash.update(id + bundleLanguage(site, catalogs, folder, isDev));
    return `  ${JSON.stringify(id)}: () => import(${JSON.stringify(`./messages-${id}.mjs`)}),\n`;
  });
  const { version } = requireIn(site.runtime)('i18next/package.json') as { version: string };
  const namespaces = JSON.stringify(catalogs.namespacesIn(catalogs.source));
  writeGenerated(
    site,
    'catalogs.mjs',
    `export const triesOther = ${parseInt(version) >= 27};\nexport const namespaces = ${namespaces};\nexport const catalogs = {\n${lines.join('')}};\n`,
  );
  return hash.digest('hex').slice(0, 10);
}

/** Every page's JavaScript holds this file, so it has only the fields that browser code reads. */
export function writeBrowserConfig(site: Site): void {
  const { fallback, source, cookie, timeZone, currency, languageUrls, cleanUrls, paths } =
    site.config;
  const locales = Object.fromEntries(
    Object.entries(site.config.locales).map(([tag, { name, dir, origin, keepsPrefix, prefix }]) => [
      tag,
      { name, dir, origin, keepsPrefix, prefix },
    ]),
  );
  const { defaultNamespace, messages, icuStyles } = site.config;
  const languages = { locales, fallback, source, cookie, timeZone, currency, defaultNamespace };
  // In an app that has moved in, for the inspector and for next-intl's `useFormatter`.
  const moved = messages && { messages, icuStyles };
  const addresses = { languageUrls, cleanUrls, paths };
  writeGenerated(site, BROWSER_CONFIG, JSON.stringify({ ...languages, ...addresses, ...moved }));
}

/** Writes what `/api/locales` may serve, and gives that as text. */
export function writeBrowserKeys(site: Site, analysis: Analysis, isDev = false): string {
  const keys = browserKeysOf(analysis);
  // In `dev` a new key in a component then changes nothing on the server.
  if (isDev) for (const ns in keys) keys[ns] = ['*'];
  const text = `export const browserKeys = ${JSON.stringify(keys)};\n`;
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

/** Writes the plan for apply-edits.cjs, and gives the files that it names. */
export function writeEdits(
  site: Site,
  analysis: Analysis,
  options: Omit<EditOptions, 'runtime'>,
): string[] {
  const { runtime, config } = site;
  const forMessages = planEdits(analysis, { ...options, runtime, publicPaths: config.publicPaths });
  const plan = site.isExport ? planForExport(site, analysis, forMessages) : forMessages;
  writeGenerated(site, 'edits.json', JSON.stringify(plan));
  return Object.keys(plan);
}

/** What a unit test's imports of the runtime lead to. */
export function generateForTests(site: Site): void {
  const catalogs = catalogsOf(site);
  bundleCatalogs(site, catalogs, false);
  writeRoutes(site);
  writeBrowserKeys(site, analyse(site.root, site.app, catalogs));
}
