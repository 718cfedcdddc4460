import fs from 'node:fs';
import path from 'node:path';
import type { NextConfig } from 'next';
import {
  defaultLocaleAt,
  prefixOf,
  type Addressing,
  type CleanUrls,
} from '../../i18n/runtime/routing/addresses';
import { translatedRoutes } from '../../i18n/runtime/routing/paths';
import type { Route } from '../../i18n/runtime/routing/routes';
import { readConfig } from '../config/read';
import type { Config } from '../config/schema';
import { i18nFolder } from '../files/site-folders';
import { readAppFolder, type AppFolder } from '../source/app-folder';
import { readRoutes } from './route-table';
import { onHost, type Rule } from './rule-syntax';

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
  /** Every language, pseudo-locales included. Each is a value of `[locale]`. */
  folders: string[];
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
  const folders = [...Object.keys(config.locales), ...(isReview ? ['en-XA', 'en-XB'] : [])];
  const tags = folders.filter(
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
    folders,
    tags,
    origins,
    isExport: next.output === 'export',
  };
}

export const addressingOf = ({ config, basePath }: Site): Addressing => ({ ...config, basePath });

/** `cleanUrls`, or the layout's default. Plain files have no server to redirect: a script does it. */
export function cleanUrlsOf({ config, app, isExport }: Site): CleanUrls {
  const { cleanUrls = 'visitor' } = config;
  if (cleanUrls === 'default' || cleanUrls === 'prebuilt') return cleanUrls;
  if (isExport) return 'visitor';
  return app.prerendered ? 'redirect' : cleanUrls;
}

/** Every first segment that names a language: its tag, and its prefix if it has one. */
export const namesOf = ({ config }: Site, tags: string[]): string[] =>
  tags.flatMap((tag) => [tag, config.locales[tag]?.prefix ?? []].flat());

/** Where a language's pages are: after a prefix, on a domain, or at the clean URLs. */
export interface LanguageHome {
  tag: string;
  prefix: string;
  origin?: string;
  /** The hosts on which a rule for it holds. */
  hosts: Pick<Rule, 'has' | 'missing'>;
  translations: [route: string, address: string][];
}

export function homesOf(site: Site): LanguageHome[] {
  const addressing = addressingOf(site);
  const domains = site.origins.flatMap(([, origin]) => onHost(origin)!);
  const onMainHost = domains.length ? { missing: domains } : {};
  return [
    ...site.tags.map((tag) =>
      tag === defaultLocaleAt(addressing)
        ? { tag, prefix: '', hosts: onMainHost }
        : { tag, prefix: prefixOf(addressing, tag), hosts: {} },
    ),
    ...site.origins.map(([tag, origin]) => ({
      tag,
      prefix: site.config.locales[tag]!.keepsPrefix ? prefixOf(addressing, tag) : '',
      origin,
      hosts: { has: onHost(origin) },
    })),
  ].map((home) => ({ ...home, translations: translatedRoutes(site.config.paths ?? {}, home.tag) }));
}
