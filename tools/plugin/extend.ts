import { createHash } from 'node:crypto';
import type { NextConfig } from 'next';
import { mainOrigin } from '../../i18n/runtime/routing/origin';
import { PACKAGE_NAME } from '../files/package-name';
import { analyse } from '../messages/analyse';
import { checkErrorKeys } from '../messages/error-keys';
import { refuseWebpack, turbopackOptions } from './bundler';
import { catalogsOf, writeBrowserKeys, writeEdits } from './generate';
import { exportOptions } from './export/options';
import { checkExport } from './export/prepare';
import { checkProxy } from './check-proxy';
import { keepPreparing } from './keep-preparing';
import { checkNext, featuresOf, warnOnce } from './next-version';
import { prepare } from './prepare';
import { readProxyFile } from './proxy-file';
import { routing } from './routing';
import { cleanUrlsOf, describeSite, homesOf } from './site';
import { flag, variablesOf } from './variables';

export type Command = 'dev' | 'build' | 'other';

function warnOfNoOrigin(): void {
  if (process.argv[2] !== 'build' || mainOrigin()) return;
  warnOnce(
    'SITE_URL is not set, so the prerendered pages get no canonical link and no hreflang. Set it, in .env or the environment, before you build for a deploy.',
  );
}

/** A file server needs about/index.html to answer /about. `dev` runs such a site on its own server. */
function withExportDefaults(config: NextConfig, isDev: boolean): NextConfig {
  if (config.output !== 'export') return config;
  return { trailingSlash: true, ...config, output: isDev ? undefined : 'export' };
}

export function extend(
  given: NextConfig,
  root: string,
  command: Command,
  loaders: string,
): NextConfig {
  if (given.i18n)
    throw new Error(
      "next.config  The option i18n is the Pages Router's, and would take every language URL for itself. Remove it, and list the languages in i18n/config.json.",
    );
  const startedAt = Date.now();
  const isDev = command === 'dev';
  const config = withExportDefaults(given, isDev);
  const isReview = (process.env.I18N_REVIEW ?? flag(isDev)) === '1';
  const describe = () => describeSite(root, loaders, config, isReview);
  const site = describe();
  const { prerendered } = site.app;
  const next = featuresOf(root);
  const suspendsRoot = Boolean(config.cacheComponents) && !next.hasInstant;

  const env: Record<string, string> = {
    ...variablesOf(site, isDev),
    I18N_ACTIONS_PUSH: flag(next.actionsPush),
    I18N_REVIEW: flag(isReview),
    I18N_HIDDEN_TREES: flag(prerendered && config.cacheComponents),
  };
  let planned: string[] | undefined;
  if (command !== 'other') {
    checkNext(root);
    if (site.isExport) checkExport(site);
    else checkProxy(site);
    const catalogs = catalogsOf(site);
    env.I18N_REVISION = prepare(site, catalogs, isDev);
    if (isDev) keepPreparing(site, catalogs, describe, { suspendsRoot, startedAt });
    else {
      const analysis = analyse(site.root, site.app, catalogs);
      // Not in `dev`, where the code may well be written before its text.
      checkErrorKeys(analysis);
      planned = writeEdits(site, analysis, { suspendsRoot });
      // A browser keeps a catalog for good, and which keys that has depends on the code too.
      const hash = createHash('sha256').update(
        env.I18N_REVISION + writeBrowserKeys(site, analysis),
      );
      env.I18N_REVISION = hash.digest('hex').slice(0, 10);
    }
    if (suspendsRoot)
      warnOnce(
        `Next ${next.version} cannot have a layout wait for the language, so with Cache Components each page is streamed whole. From 16.3 on it can.`,
      );
  }
  if (prerendered && command === 'build') warnOfNoOrigin();

  // With Cache Components, Next renders a page anew for each reader that this names. What it has
  // prerendered has its tags in <head> anyway.
  const wouldSkipPrerender = prerendered && config.cacheComponents;
  const renamesFolders =
    prerendered &&
    (cleanUrlsOf(site) !== 'visitor' ||
      homesOf(site).some(({ tag, prefix }) => prefix !== `/${tag}`));
  return {
    // Title and hreflang go in <head> for everyone: a shared cache has one copy for all readers.
    ...(!wouldSkipPrerender && { htmlLimitedBots: /.*/ }),
    // Lets our proxy see the URL and the headers as they were sent.
    ...((site.config.languageUrls || readProxyFile(root)?.isOurs) && {
      skipProxyUrlNormalize: true,
    }),
    // Without it, Next keeps a prefetch that was sent before a switch and answered after it.
    ...(next.hasInstant && { partialPrefetching: config.cacheComponents }),
    ...config,
    ...(site.isExport ? exportOptions(site, config) : routing(config, site, isDev)),
    experimental: {
      // With the default, each page gets its scripts in more and smaller files, which compress worse.
      // With much more, Turbopack copies a library such as tailwind-merge into two files of one page.
      ...(next.hasInstant && { turbopackChunking: { minChunkSize: 32_000 } }),
      ...(prerendered && !site.isExport && { globalNotFound: true }),
      ...(prerendered && !next.hasInstant && { rootParams: true }),
      // Next would guess that /about or /de is [locale] itself, and prefetch that without end.
      ...(renamesFolders && next.hasInstant && { optimisticRouting: false }),
      ...config.experimental,
    },
    // The Pages Router would otherwise load the runtime from node_modules as it is, with no site behind it.
    transpilePackages: [...(config.transpilePackages ?? []), PACKAGE_NAME],
    webpack: refuseWebpack,
    turbopack: turbopackOptions(site, config, next, planned),
    env: { ...config.env, ...env },
  };
}
