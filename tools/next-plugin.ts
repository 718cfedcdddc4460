import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, watch, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { NextConfig } from 'next';
import { PHASE_DEVELOPMENT_SERVER, PHASE_PRODUCTION_BUILD } from 'next/constants.js';
import { CONFIG_FILE, configJsonSchema, readConfig, readJson } from './config';
import { keyTypes } from './key-types';

const LOCALES = 'i18n/locales';

const RULES: NonNullable<NextConfig['turbopack']>['rules'] = {
  '*.json': { condition: { query: '?raw' }, type: 'text' },
  '**/node_modules/i18next/dist/esm/i18next.js': {
    condition: { all: ['browser', 'production'] },
    loaders: [resolve('tools/drop-debug-logs.cjs')],
  },
};

function writeIfChanged(file: string, text: string): void {
  if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileSync(file, text);
}

/** Checks the config, and brings the generated files up to date. */
function generate(): void {
  const { source, fallback } = readConfig();
  const folder = `${LOCALES}/${source ?? fallback}`;
  if (!existsSync(folder)) {
    throw new Error(
      `${CONFIG_FILE}  There is no ${folder}. Create it, or set "source" to a folder that exists.`,
    );
  }
  const names = readdirSync(folder).filter((name) => name.endsWith('.json'));
  const catalogs = names.sort().map((name) => [name.slice(0, -5), readJson(`${folder}/${name}`)]);
  writeIfChanged('i18n/types.generated.ts', keyTypes(Object.fromEntries(catalogs)));
  writeIfChanged('i18n/config.schema.json', configJsonSchema());
}

function keepGenerating(): void {
  let timer: NodeJS.Timeout | undefined;
  const regenerate = () => {
    try {
      generate();
    } catch (error) {
      console.error((error as Error).message);
    }
  };
  // Folder by folder: on Linux a recursive watch loses a file that an editor saves by renaming.
  const { source, fallback } = readConfig();
  for (const folder of ['i18n', `${LOCALES}/${source ?? fallback}`]) {
    watch(folder, () => {
      clearTimeout(timer);
      timer = setTimeout(regenerate, 50).unref();
    }).unref();
  }
}

/** A name for the catalogs of this build, which lets a browser keep them for good. Fails on broken JSON. */
function revision(): string {
  const hash = createHash('sha256').update(readFileSync(CONFIG_FILE));
  const files = readdirSync(LOCALES, { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((name) => /[/\\].*\.json$/.test(name)).sort()) {
    hash.update(file).update(JSON.stringify(readJson(`${LOCALES}/${file}`)));
  }
  return hash.digest('hex').slice(0, 10);
}

/** Adds to a Next config what the code in i18n/ relies on. */
export function withI18n(config: NextConfig): (phase: string) => NextConfig {
  return (phase) => {
    const dev = phase === PHASE_DEVELOPMENT_SERVER;
    const compiles = dev || phase === PHASE_PRODUCTION_BUILD;
    if (compiles) generate();
    if (dev) keepGenerating();
    return {
      // Title and hreflang go in <head> for everyone: a shared cache has one copy for all readers.
      htmlLimitedBots: /.*/,
      // Lets proxy.ts tell a client navigation from a request for the whole page.
      skipProxyUrlNormalize: true,
      // Without it, Next keeps a prefetch that was sent before a switch and answered after it.
      partialPrefetching: config.cacheComponents,
      ...config,
      turbopack: { ...config.turbopack, rules: { ...RULES, ...config.turbopack?.rules } },
      env: {
        ...config.env,
        I18N_BASE_PATH: config.basePath ?? '',
        I18N_REVISION: compiles ? revision() : '',
        // Always set, so that the bundler can drop the review code from a normal build.
        I18N_REVIEW: process.env.I18N_REVIEW ?? (dev ? '1' : '0'),
      },
    };
  };
}
