import fs from 'node:fs';
import path from 'node:path';
import type { NextConfig } from 'next';
import { translatedRoutes } from '../../i18n/runtime/routing/paths';
import type { Route } from '../../i18n/runtime/routing/routes';
import { readConfig } from '../config';
import type { Config } from '../config-schema';
import { i18nFolder } from '../site-folders';
import { readAppFolder, type AppFolder } from './app-folder';
import { readRoutes } from './route-table';

/** What the plugin knows of a site. */
export interface Site {
  root: string;
  /** The i18n folder, from the working directory, so that an error names a file as its reader would. */
  i18n: string;
  /** The runtime's folder: i18n/runtime/ if the site has that, and else the package's. */
  runtime: string;
  /** The folder of the plugin's own loaders. */
  loaders: string;
  config: Config;
  app: AppFolder;
  routes: Route[];
  basePath: string;
  trailingSlash: boolean;
  /** Whether it is being built into plain files. */
  isExport: boolean;
  /** The languages that have a prefix, pseudo-locales included. */
  tags: string[];
  /** The languages that have a domain, with it. */
  origins: [tag: string, origin: string][];
}

export function describeSite(
  root: string,
  loaders: string,
  next: NextConfig,
  isReview: boolean,
): Site {
  const i18n = path.relative('.', path.join(root, i18nFolder(root)));
  const config = readConfig(path.join(i18n, 'config.json'));
  const hasDomains = process.env.I18N_DOMAINS ? process.env.I18N_DOMAINS === '1' : !isReview;
  const origins = Object.entries(config.locales).flatMap(([tag, { origin }]): Site['origins'] =>
    origin && hasDomains ? [[tag, origin]] : [],
  );
  const tags = [...Object.keys(config.locales), ...(isReview ? ['en-XA', 'en-XB'] : [])].filter(
    (tag) => config.languageUrls && !origins.some(([other]) => other === tag),
  );
  const app = readAppFolder(root, next.pageExtensions);
  const addresses = Object.values(config.paths ?? {}).flatMap((it) => Object.values(it));
  const routes = readRoutes(root, app, addresses, next.cacheComponents);
  const ejected = path.join(i18n, 'runtime');
  const { basePath = '', trailingSlash = false } = next;
  return {
    root,
    i18n,
    runtime: fs.existsSync(ejected)
      ? fs.realpathSync(ejected)
      : path.resolve(loaders, '../runtime'),
    loaders,
    config,
    app,
    routes,
    basePath,
    trailingSlash,
    tags,
    origins,
    isExport: next.output === 'export',
  };
}

/** Where a language's pages are: after a prefix, or on a domain. */
export interface LanguageHome {
  tag: string;
  prefix: string;
  origin?: string;
  translations: [route: string, address: string][];
}

export function homesOf({ tags, origins, config }: Site): LanguageHome[] {
  return [
    ...tags.map((tag) => ({ tag, prefix: `/${tag}` })),
    ...origins.map(([tag, origin]) => ({ tag, prefix: '', origin })),
  ].map((home) => ({ ...home, translations: translatedRoutes(config.paths ?? {}, home.tag) }));
}
