import path from 'node:path';
import type { NextConfig } from 'next';
import { mainOrigin } from '../../i18n/routing/origin';
import { readAppFolder, SHARE_IMAGE } from './app-folder';
import { checkPages, checkProxy } from './checks';
import { bundleCatalogs, configOf, generateTypes, sourceFolder } from './generate';
import { writeMirror } from './mirror';
import { routing } from './routing';
import { cdnCacheControl, type Site } from './rules';
import { foldersBelow, watchFolders } from './watch';

export type Command = 'dev' | 'build' | 'other';

const flag = (on: unknown) => (on ? '1' : '0');

function describeSite(root: string, next: NextConfig, review: boolean): Site {
  const config = configOf(root);
  const hasDomains = (process.env.I18N_DOMAINS ?? flag(!review)) === '1';
  const origins = Object.entries(config.locales).flatMap(([tag, { origin }]): Site['origins'] =>
    origin && hasDomains ? [[tag, origin]] : [],
  );
  const tags = [...Object.keys(config.locales), ...(review ? ['en-XA', 'en-XB'] : [])].filter(
    (tag) => config.languageUrls && !origins.some(([other]) => other === tag),
  );
  const { basePath = '', trailingSlash = false } = next;
  return { config, app: readAppFolder(root), basePath, trailingSlash, tags, origins };
}

/** Always set, so that the bundler can drop the code that a site does not use. */
function variables({ config, app, basePath, trailingSlash, origins }: Site, dev: boolean) {
  const images = app.files.filter((file) => SHARE_IMAGE.test(file));
  const rootImage = images.find((file) => /^(\[locale\]\/)?opengraph-image\.(?!alt)/.test(file));
  return {
    I18N_BASE_PATH: basePath,
    I18N_BUILT_WITH_REMOTE: flag(process.env.I18N_REMOTE_URL),
    I18N_CDN_CACHE_CONTROL: cdnCacheControl(config),
    I18N_DOMAINS: flag(origins.length),
    I18N_ICU: flag(dev || config.icu?.length),
    I18N_MANIFEST: app.files.some((file) => /^manifest\.[jt]s$/.test(file)) ? '1' : '',
    I18N_PATHS: flag(dev || config.paths),
    I18N_PRERENDERED: flag(app.prerendered),
    I18N_ROOT_IMAGE: rootImage ? `/${path.basename(rootImage).replace(/\.[jt]sx?$/, '')}` : '',
    I18N_SHARE_IMAGES: images.some((file) => /\.[jt]sx?$/.test(file)) ? '1' : '',
    I18N_TRAILING_SLASH: flag(trailingSlash),
  };
}

function bundlerRules(loaders: string, { app }: Site, { cacheComponents }: NextConfig) {
  const setting = (name: string, value: string | boolean, content: RegExp) => ({
    '{page,layout,global-not-found}.{tsx,jsx,js}': {
      condition: { all: [{ not: 'foreign' as const }, { path: /(^|\/)app\// }, { content }] },
      loaders: [{ loader: path.join(loaders, 'add-setting.cjs'), options: { name, value } }],
    },
  });
  const rules: NonNullable<NextConfig['turbopack']>['rules'] = {
    '**/node_modules/react-i18next/dist/es/{useTranslation,useSSR,Trans,IcuTrans}.js': {
      loaders: [path.join(loaders, 'bring-instance.cjs')],
    },
    '*.json': { condition: { query: '?raw' }, type: 'text' },
    '**/node_modules/i18next/dist/esm/i18next.js': {
      condition: { all: ['browser', 'production'] },
      loaders: [path.join(loaders, 'drop-debug-logs.cjs')],
    },
  };
  // A page on a clean URL waits for the request's language, so it has no shell to show at once.
  if (cacheComponents) return { ...rules, ...setting('instant', false, /export/) };
  if (app.prerendered) return rules;
  // If that function lists nothing, Next takes the page for a static one without rendering it. The
  // first visit would then fail, since it reads the language.
  return { ...rules, ...setting('dynamic', 'force-dynamic', /export[^\n]*generateStaticParams/) };
}

/** Checks the site and writes its generated files. Gives its namespaces. */
function prepare(root: string, site: Site): string[] {
  checkPages(site);
  if (site.app.prerendered) writeMirror(site.app);
  return generateTypes(root);
}

function keepPreparing(root: string, site: () => Site): void {
  const folders = () => [
    root,
    path.join(root, 'i18n'),
    sourceFolder(root, configOf(root)),
    ...(site().app.prerendered ? foldersBelow(path.join(root, 'app/[locale]')) : []),
  ];
  watchFolders(folders, () => {
    const now = site();
    prepare(root, now);
    try {
      checkProxy(root, now);
    } catch (error) {
      console.error((error as Error).message);
      process.exit(1);
    }
  });
}

function refuseWebpack(): never {
  throw new Error("This site needs Turbopack, Next's default bundler. Leave out --webpack.");
}

export function extend(
  config: NextConfig,
  root: string,
  command: Command,
  loaders: string,
): NextConfig {
  const dev = command === 'dev';
  const review = (process.env.I18N_REVIEW ?? flag(dev)) === '1';
  const describe = () => describeSite(root, config, review);
  const site = describe();
  const { prerendered } = site.app;

  const env: Record<string, string> = { ...variables(site, dev), I18N_REVIEW: flag(review) };
  if (command !== 'other') {
    checkProxy(root, site);
    env.I18N_NAMESPACES = JSON.stringify(prepare(root, site));
    env.I18N_REVISION = bundleCatalogs(root);
  }
  if (dev) keepPreparing(root, describe);
  if (prerendered && command === 'build' && process.argv[2] === 'build' && !mainOrigin()) {
    console.warn(
      '⚠ SITE_URL is not set, so the prerendered pages will name localhost as their address. Set it, in .env or the environment, before you build for a deploy.',
    );
  }
  return {
    // Title and hreflang go in <head> for everyone: a shared cache has one copy for all readers.
    htmlLimitedBots: /.*/,
    // Lets the proxy see the URL and the headers as they were sent.
    skipProxyUrlNormalize: true,
    // Without it, Next keeps a prefetch that was sent before a switch and answered after it.
    partialPrefetching: config.cacheComponents,
    ...config,
    ...routing(config, site, !review),
    experimental: {
      // With the default, each page gets its scripts in more and smaller files, which compress worse.
      turbopackChunking: { minChunkSize: 50_000 },
      ...(prerendered && { globalNotFound: true }),
      ...config.experimental,
    },
    webpack: refuseWebpack,
    turbopack: {
      ...config.turbopack,
      resolveAlias: {
        'site-i18next-instance': './i18n/translate/instance.ts',
        ...config.turbopack?.resolveAlias,
      },
      rules: {
        ...bundlerRules(loaders, site, config),
        ...config.turbopack?.rules,
      },
    },
    env: { ...config.env, ...env },
  };
}
