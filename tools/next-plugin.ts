import path from 'node:path';
import type { NextConfig } from 'next';
import {
  PHASE_DEVELOPMENT_SERVER,
  PHASE_PRODUCTION_BUILD,
  PHASE_PRODUCTION_SERVER,
} from 'next/constants.js';
import { bundleCatalogs, configOf, generateTypes, keepGeneratingTypes } from './plugin/generate';
import { siteRoot } from './plugin/site-root';

const RULES: NonNullable<NextConfig['turbopack']>['rules'] = {
  '*.json': { condition: { query: '?raw' }, type: 'text' },
  '**/node_modules/i18next/dist/esm/i18next.js': {
    condition: { all: ['browser', 'production'] },
    loaders: [path.join(__dirname, 'drop-debug-logs.cjs')],
  },
};

function refuseWebpack(): never {
  throw new Error("This site needs Turbopack, Next's default bundler. Leave out --webpack.");
}

function extend(config: NextConfig, root: string, phase: string): NextConfig {
  const dev = phase === PHASE_DEVELOPMENT_SERVER;
  const compiles = dev || phase === PHASE_PRODUCTION_BUILD;
  const namespaces = compiles ? generateTypes(root) : [];
  if (dev) keepGeneratingTypes(root);
  return {
    // Title and hreflang go in <head> for everyone: a shared cache has one copy for all readers.
    htmlLimitedBots: /.*/,
    // Lets proxy.ts tell a client navigation from a request for the whole page.
    skipProxyUrlNormalize: true,
    // Without it, Next keeps a prefetch that was sent before a switch and answered after it.
    partialPrefetching: config.cacheComponents,
    ...config,
    webpack: refuseWebpack,
    turbopack: { ...config.turbopack, rules: { ...RULES, ...config.turbopack?.rules } },
    env: {
      ...config.env,
      I18N_BASE_PATH: config.basePath ?? '',
      I18N_NAMESPACES: JSON.stringify(namespaces),
      I18N_REVISION: compiles ? bundleCatalogs(root) : '',
      // Always set, so that the bundler can drop the code that a site does not use.
      I18N_ICU: dev || (compiles && configOf(root).icu?.length) ? '1' : '0',
      I18N_REVIEW: process.env.I18N_REVIEW ?? (dev ? '1' : '0'),
    },
  };
}

function likelyPhase(): string {
  if (process.argv[2] === 'start') return PHASE_PRODUCTION_SERVER;
  const dev = process.env.NODE_ENV === 'development' && process.argv[2] !== 'build';
  return dev ? PHASE_DEVELOPMENT_SERVER : PHASE_PRODUCTION_BUILD;
}

type ConfigFunction = (phase: string, context: never) => NextConfig | Promise<NextConfig>;

/** Adds to a Next config what the code in i18n/ relies on. Other plugins go inside or outside it. */
export function withI18n(config: ConfigFunction | Promise<NextConfig>): ConfigFunction;
export function withI18n(config: NextConfig): NextConfig & ((phase: string) => NextConfig);
export function withI18n(
  config: NextConfig | ConfigFunction | Promise<NextConfig>,
): ConfigFunction {
  const root = siteRoot();
  if (typeof config === 'function' || config instanceof Promise) {
    return async (phase, context) =>
      extend(await (typeof config === 'function' ? config(phase, context) : config), root, phase);
  }
  // Next calls the function. A plugin around this one copies the fields, and never learns the phase.
  const likely = likelyPhase();
  const fields = extend(config, root, likely);
  const forPhase = (phase: string) => (phase === likely ? fields : extend(config, root, phase));
  return Object.assign(forPhase, fields);
}
