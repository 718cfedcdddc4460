import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { CONFIG_FILE, configJsonSchema, readConfig, readJson } from '../config';
import type { Config } from '../config-schema';
import { keyTypes } from './key-types';

/** From the working directory, so that an error names the file as its reader would. */
const within = (root: string, ...parts: string[]) => path.relative('.', path.join(root, ...parts));

export const configOf = (root: string): Config => readConfig(within(root, CONFIG_FILE));
export const sourceFolder = (root: string, { source, fallback }: Config) =>
  within(root, 'i18n/locales', source ?? fallback);

function writeIfChanged(file: string, text: string): void {
  if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== text) fs.writeFileSync(file, text);
}

function readCatalogs(folder: string): Record<string, unknown> {
  const names = fs.readdirSync(folder).filter((name) => /^[^.].*\.json$/.test(name));
  return Object.fromEntries(
    names.sort().map((name) => [name.slice(0, -5), readJson(path.join(folder, name))]),
  );
}

/** Checks the config, brings the key types and its JSON Schema up to date, and gives the namespaces. */
export function generateTypes(root: string): string[] {
  const config = configOf(root);
  const folder = sourceFolder(root, config);
  if (!fs.existsSync(folder)) {
    throw new Error(
      `${CONFIG_FILE}  There is no ${folder}. Create it, or set "source" to a folder that exists.`,
    );
  }
  const catalogs = readCatalogs(folder);
  for (const field of ['icu', 'serverOnly'] as const) {
    // A misspelt name would leave the real namespace public, or unparsed.
    const unknown = config[field]?.find((ns) => !Object.hasOwn(catalogs, ns));
    if (unknown === undefined) continue;
    throw new Error(`${CONFIG_FILE}  ${field}: found "${unknown}", expected a file in ${folder}.`);
  }
  writeIfChanged(within(root, 'i18n/types.generated.ts'), keyTypes(catalogs, config));
  writeIfChanged(within(root, 'i18n/config.schema.json'), configJsonSchema());
  return Object.keys(catalogs);
}

/**
 * Writes one file for each language, which is what a build imports, and fails on broken JSON.
 * Gives a name for these catalogs, which lets a browser keep them for good.
 */
export function bundleCatalogs(root: string): string {
  const hash = createHash('sha256').update(JSON.stringify(configOf(root)));
  const [locales, bundles] = [within(root, 'i18n/locales'), within(root, 'i18n/locales.generated')];
  fs.mkdirSync(bundles, { recursive: true });
  const stale = new Set(fs.readdirSync(bundles));
  for (const name of fs.readdirSync(locales).sort()) {
    if (name[0] === '.' || !fs.statSync(path.join(locales, name)).isDirectory()) continue;
    const file = `${name.toLowerCase().replaceAll('_', '-')}.json`;
    const text = JSON.stringify(readCatalogs(path.join(locales, name)));
    writeIfChanged(path.join(bundles, file), text);
    hash.update(file + text);
    stale.delete(file);
  }
  for (const file of stale) fs.rmSync(path.join(bundles, file));
  return hash.digest('hex').slice(0, 10);
}
