import path from 'node:path';
import { matchSource } from '../../i18n/runtime/next-internals/rules';
import { mainOrigin } from '../../i18n/runtime/routing/origin';
import { tableOf } from '../../i18n/runtime/routing/routes';
import { pathFaults, prefixFaults } from '../config/faults';
import { ownExports } from '../source/exports';
import { readSource } from '../source/parse';
import { literalOf, nameOf, unwrap } from '../source/values';
import { roleOf } from '../source/app-folder';
import { linksOf } from './links';
import { warnOnce } from './next-version';
import type { Site } from './site';

// What `dev` and `build` refuse, because the site would run and be wrong.

const MOVE = 'For prerendered pages, move to the prerendered layout: npx <package> --prerender';

function checkPrerendered({ app, config, i18n }: Site): void {
  const stray = app.files.find((file) => /^(opengraph|twitter)-image\d?\.\w+$/.test(file));
  if (stray) {
    throw new Error(
      `${app.name}/${stray}  would get no language and no SITE_URL here. Move it into ${app.name}/[${app.localeParam}]/.`,
    );
  }
  if (!config.languageUrls && config.cleanUrls !== 'prebuilt')
    throw new Error(
      `${i18n}/config.json  languageUrls: found false, but app/[${app.localeParam}]/ needs them. For pages with no language in their address, set "cleanUrls": "prebuilt".`,
    );
}

/** The setting by which a page or layout insists on being prerendered, if it has one. */
export function staticSettingOf(file: string): string | undefined {
  const exports = ownExports(readSource(file));
  const dynamic = literalOf(exports.get('dynamic'));
  if (dynamic === 'force-static' || dynamic === 'error') return `dynamic = '${dynamic}'`;
  if (literalOf(exports.get('dynamicParams')) === false) return 'dynamicParams = false';
}

function checkFlat({ app }: Site): void {
  for (const file of app.files.filter((it) => ['page', 'layout'].includes(roleOf(app, it) ?? ''))) {
    const setting = staticSettingOf(path.join(app.dir, file));
    if (!setting) continue;
    throw new Error(
      `${app.name}/${file}  ${setting} cannot work in the flat layout, where a page is rendered on request, in the visitor's language. Remove it. ${MOVE}`,
    );
  }
}

const OUR_DETECTORS = 'fromUrl, fromCookie, fromHeader';

/** A rewrite picks the prebuilt page, before any code of the site's could see the request. */
function checkDetectors(site: Site): void {
  const file = linksOf(site)['#site/detect']!;
  const list = ownExports(readSource(file)).get('detectors');
  const node = list && unwrap(list);
  const names = node?.type === 'ArrayExpression' ? node.elements.map((it) => it && nameOf(it)) : [];
  if (OUR_DETECTORS.endsWith(names.join(', ')) && names.length > 1) return;
  throw new Error(
    `${path.relative('.', file)}  A detector of your own cannot run with "cleanUrls": "prebuilt", where the cookie or the browser's header picks the page. Set detectors to [${OUR_DETECTORS}], and save an account's language with switchLocaleAction. Or remove "cleanUrls".`,
  );
}

function checkCleanUrls(site: Site): void {
  const { cleanUrls } = site.config;
  const found = `${site.i18n}/config.json  cleanUrls: found "${cleanUrls}"`;
  if (cleanUrls === 'prebuilt') {
    if (!site.app.prerendered) throw new Error(`${found}, but no page is prerendered. ${MOVE}`);
    if (site.isExport)
      throw new Error(
        `${found}, but a host of plain files cannot pick a page by the cookie. Set "default", and "languageUrls": true.`,
      );
    checkDetectors(site);
  }
  const [tag] = site.origins.find(([, origin]) => origin === mainOrigin()) ?? [];
  if (cleanUrls === 'default' && tag)
    throw new Error(
      `${found}, but SITE_URL is the domain of ${tag}. Set it to the fallback language's.`,
    );
}

export function checkPages(site: Site): void {
  const pages = site.routes.filter(({ kind }) => kind === 'page').map(({ pattern }) => pattern);
  const routes = site.routes.map(({ pattern }) => pattern);
  for (const [at, found, expected] of [
    ...pathFaults(site.config, pages),
    ...prefixFaults(site.config, routes),
  ])
    throw new Error(`${site.i18n}/config.json  ${at.join('.')}: found "${found}", ${expected}.`);
  checkCleanUrls(site);
  if (site.app.prerendered) checkPrerendered(site);
  else checkFlat(site);
}

/** Names each entry of `publicPaths` and `paths` whose page is gone. `rules` are the site's own. */
export function warnOfDeadPaths(
  { config, routes, i18n }: Site,
  rules: { source: string }[] = [],
): void {
  const pages = routes.filter(({ kind }) => kind !== 'file');
  const table = tableOf(pages);
  function isServed(entry: string): boolean {
    const path = entry.replace(/\*$/, 'any');
    const isBelow =
      entry.endsWith('*') && pages.some((it) => it.pattern.startsWith(entry.slice(0, -1)));
    const isFile = routes.some(({ pattern }) => pattern === entry);
    return (
      isBelow ||
      isFile ||
      Boolean(table.find(path)) ||
      rules.some((it) => matchSource(it.source)(path))
    );
  }
  const fields = { publicPaths: config.publicPaths, paths: Object.keys(config.paths ?? {}) };
  for (const [field, entries] of Object.entries(fields)) {
    const dead = entries.filter((entry) => !isServed(entry));
    if (dead.length)
      warnOnce(
        `${i18n}/config.json  ${field}: no page answers at ${dead.join(', ')}, so links to it are dead, in the sitemap too. Remove it there.`,
      );
  }
}
