import path from 'node:path';
import { matchSource } from '../../i18n/runtime/next-internals/rules';
import { tableOf } from '../../i18n/runtime/routing/routes';
import { pathFaults } from '../config-faults';
import { ownExports } from '../source/exports';
import { readSource } from '../source/parse';
import { literalOf } from '../source/values';
import { roleOf } from './app-folder';
import { warnOnce } from './next-version';
import type { Site } from './site';

// What `dev` and `build` refuse, because the site would run and be wrong.

const MOVE = 'For prerendered pages, move to the prerendered layout: npx <package> --prerender';

function checkPrerendered({ app, config, i18n }: Site): void {
  const stray = app.files.find((file) => /^(opengraph|twitter)-image\d?\.\w+$/.test(file));
  if (stray) {
    throw new Error(
      `${app.name}/${stray}  would get no language and no SITE_URL here. Move it into ${app.name}/[locale]/.`,
    );
  }
  if (!config.languageUrls)
    throw new Error(
      `${i18n}/config.json  languageUrls: found false, but app/[locale]/ needs them.`,
    );
}

/** The setting by which a page or layout insists on being built ahead, if it has one. */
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

export function checkPages(site: Site): void {
  const pages = site.routes.filter(({ kind }) => kind === 'page').map(({ pattern }) => pattern);
  for (const [at, found, expected] of pathFaults(site.config, pages))
    throw new Error(`${site.i18n}/config.json  ${at.join('.')}: found "${found}", ${expected}.`);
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
