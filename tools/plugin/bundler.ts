import path from 'node:path';
import type { NextConfig } from 'next';
import { i18nFolder } from '../site-folders';
import type { Site } from './site';

type Turbopack = NonNullable<NextConfig['turbopack']>;
type Rules = NonNullable<Turbopack['rules']>;

/** The route setting that pages need in order to read the visitor's language, if they need one. */
function routeSetting({ app }: Site, { cacheComponents }: NextConfig) {
  // A page on a clean URL waits for the request's language, so it has no shell to show at once.
  if (cacheComponents) return { name: 'instant', value: false, beside: '' };
  if (app.prerendered) return;
  // If that function lists nothing, Next takes the page for a static one without rendering it. The
  // first visit would then fail, since it reads the language.
  return { name: 'dynamic', value: 'force-dynamic', beside: 'generateStaticParams' };
}

function rulesFor(site: Site, config: NextConfig, loaders: string): Rules {
  const rules: Rules = {
    '**/node_modules/react-i18next/dist/es/{useTranslation,useSSR,Trans,IcuTrans}.js': {
      loaders: [path.join(loaders, 'bring-instance.cjs')],
    },
    '*.json': { condition: { query: '?raw' }, type: 'text' },
    '**/node_modules/i18next/dist/esm/i18next.js': {
      condition: { all: ['browser', 'production'] },
      loaders: [path.join(loaders, 'drop-debug-logs.cjs')],
    },
  };
  const options = routeSetting(site, config);
  if (!options) return rules;
  // The loader decides by parsing. `content` only spares it the files that cannot have the export.
  const content = new RegExp(options.beside || 'export');
  rules['{page,layout,global-not-found}.{tsx,jsx,js}'] = {
    condition: { all: [{ not: 'foreign' }, { path: /(^|\/)app\// }, { content }] },
    loaders: [{ loader: path.join(loaders, 'add-setting.cjs'), options }],
  };
  return rules;
}

export function turbopackOptions(site: Site, config: NextConfig, loaders: string): Turbopack {
  return {
    ...config.turbopack,
    resolveAlias: {
      'site-i18next-instance': `./${i18nFolder(site.root)}/translate/instance.ts`,
      ...config.turbopack?.resolveAlias,
    },
    rules: { ...rulesFor(site, config, loaders), ...config.turbopack?.rules },
  };
}

export function refuseWebpack(): never {
  throw new Error("This site needs Turbopack, Next's default bundler. Leave out --webpack.");
}
