import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { CONFIG_FILE, configJsonSchema, readConfig, readJson } from '../config';
import type { Config } from '../config-schema';
import { keyTypes } from './key-types';

/** From the working directory, so that an error names the file as its reader would. */
const within = (root: string, ...parts: string[]) => path.relative('.', path.join(root, ...parts));

export const configOf = (root: string): Config => readConfig(within(root, CONFIG_FILE));
const sourceFolder = (root: string, { source, fallback }: Config) =>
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

/** Checks the config, and brings the key types and the config's JSON Schema up to date. */
export function generateTypes(root: string): void {
  const config = configOf(root);
  const folder = sourceFolder(root, config);
  if (!fs.existsSync(folder)) {
    throw new Error(
      `${CONFIG_FILE}  There is no ${folder}. Create it, or set "source" to a folder that exists.`,
    );
  }
  writeIfChanged(within(root, 'i18n/types.generated.ts'), keyTypes(readCatalogs(folder)));
  writeIfChanged(within(root, 'i18n/config.schema.json'), configJsonSchema());
}

export function keepGeneratingTypes(root: string): void {
  let timer: NodeJS.Timeout | undefined;
  const regenerate = () => {
    try {
      generateTypes(root);
    } catch (error) {
      console.error((error as Error).message);
    }
  };
  // Folder by folder: on Linux a recursive watch loses a file that an editor saves by renaming.
  for (const folder of [within(root, 'i18n'), sourceFolder(root, configOf(root))]) {
    fs.watch(folder, () => {
      clearTimeout(timer);
      timer = setTimeout(regenerate, 50).unref();
    }).unref();
  }
}

/** A name for the catalogs of this build, which lets a browser keep them for good. Fails on broken JSON. */
export function revision(root: string): string {
  const hash = createHash('sha256').update(JSON.stringify(configOf(root)));
  const locales = within(root, 'i18n/locales');
  for (const name of fs.readdirSync(locales).sort()) {
    const folder = path.join(locales, name);
    if (fs.statSync(folder).isDirectory()) hash.update(name + JSON.stringify(readCatalogs(folder)));
  }
  return hash.digest('hex').slice(0, 10);
}
