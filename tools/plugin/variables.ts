import fs from 'node:fs';
import path from 'node:path';
import { bySpecificity, segmentsOf } from '../../i18n/runtime/routing/patterns';
import { roleOf, routeOf } from '../source/app-folder';
import { redirectsDefault } from './clean-urls';
import { imageName } from './route-table';
import { cleanUrlsOf, type Site } from './site';

// i18n/runtime/site/build-variables.d.ts says what each of these is for.

export const flag = (on: unknown): string => (on ? '1' : '0');

function folderImages({ app, routes }: Site): [folder: string, name: string][] {
  const isRoute = (pattern: string) => routes.some((route) => route.pattern === pattern);
  return app.files
    .flatMap((file): [string, string][] => {
      const [folder, name] = [routeOf(app, file), imageName(app, file)];
      // One of several images that a file makes has an id in its address, which only it knows.
      const isOne =
        name?.startsWith('opengraph-image') && isRoute(`${folder}/${name}`.replace('//', '/'));
      return isOne ? [[folder, name!]] : [];
    })
    .sort(([a], [b]) => segmentsOf(b).length - segmentsOf(a).length || bySpecificity(a, b));
}

function versionOf({ root }: Site): string {
  const file = path.join(root, 'package.json');
  const text = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '{}';
  return JSON.parse(text.replace(/^\uFEFF/, '')).version ?? '';
}

/** Always set, so that the bundler can drop the code that a site does not use. */
export function variablesOf(site: Site, isDev: boolean): Record<string, string> {
  const { app, config } = site;
  const roles = app.files.map((file) => roleOf(app, file) ?? '');
  return {
    I18N_BASE_PATH: site.basePath,
    I18N_BUILT_WITH_REMOTE: flag(process.env.I18N_REMOTE_URL),
    I18N_CLEAN_URLS: cleanUrlsOf(site),
    I18N_DEFAULT_REDIRECTS: flag(redirectsDefault(config) && !site.isExport),
    I18N_DEFAULT_URLS: flag(config.cleanUrls === 'default'),
    I18N_DOMAINS: flag(site.origins.length),
    I18N_EXPORT: flag(site.isExport),
    I18N_FOLDER_IMAGES: JSON.stringify(folderImages(site)),
    I18N_LOCALE_PARAM: app.localeParam,
    I18N_MANIFEST: flag(
      app.files.some((it) => !it.includes('/') && roleOf(app, it) === 'manifest'),
    ),
    I18N_PATHS: flag(isDev || config.paths),
    I18N_PREFIXES: flag(Object.values(config.locales).some(({ prefix }) => prefix)),
    I18N_PRERENDERED: flag(app.prerendered),
    I18N_SHARE_IMAGES: flag(roles.some((role) => /^(opengraph|twitter)-image/.test(role))),
    I18N_SITE_VERSION: versionOf(site),
    I18N_TRAILING_SLASH: flag(site.trailingSlash),
  };
}
