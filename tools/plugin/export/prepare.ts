import fs from 'node:fs';
import path from 'node:path';
import { writeTree } from '../../files/tree';
import type { Analysis } from '../../messages/analyse';
import { hashOf, type EditPlan } from '../../messages/plan-edits';
import { relativeImport } from '../../files/paths';
import { findModule } from '../../files/site-folders';
import { Edits } from '../../source/edits';
import { importDeclarations } from '../../source/imports';
import { ownExports } from '../../source/exports';
import { contains, readSource, type Source } from '../../source/parse';
import { NOT_FOUND_FOLDER, roleOf, routeOf } from '../../source/app-folder';
import { warnOfDeadPaths } from '../checks';
import { linksOf } from '../links';
import { readProxyFile } from '../proxy-file';
import type { Site } from '../site';

// With `output: 'export'`, this takes the server out of our own files, and stops at any other need of one.

const NO_SERVER = "needs a server, and output: 'export' has none.";

export function checkExport(site: Site): void {
  const config = `${site.i18n}/config.json`;
  if (!site.app.prerendered)
    throw new Error(
      "output: 'export' needs the prerendered layout. Move to it with: npx <package> --prerender",
    );
  if (site.config.sources.length || process.env.I18N_REMOTE_URL)
    throw new Error(
      `${config}  A live source of translations ${NO_SERVER} Empty "sources", and unset I18N_REMOTE_URL.`,
    );
  if (site.origins.length)
    throw new Error(`${config}  A language's own domain ${NO_SERVER} Remove "origin".`);
  if (site.config.localeDetection === false)
    throw new Error(`${config}  "localeDetection": false ${NO_SERVER} Remove it.`);
  if (process.env.I18N_REVIEW === '1')
    throw new Error(`A review build ${NO_SERVER} Use "npm run dev".`);
  warnOfDeadPaths(site);
  const proxy = readProxyFile(site.root);
  if (proxy?.hasOwnCode)
    throw new Error(`${proxy.name}  A guard ${NO_SERVER} Every page would be open.`);
}

function hasAction({ program, text }: Source): boolean {
  if (!text.includes('use server')) return false;
  return contains(program, (it) => 'directive' in it && it.directive === 'use server');
}

/** A module's code with `connection` and `headers` taken from `replacement`. */
function withoutRequest(source: Source, replacement: string): string {
  const edits = new Edits(source);
  for (const { source: from, specifiers } of importDeclarations(source)) {
    const isOnlyThose = specifiers.every(({ local }) =>
      ['connection', 'headers'].includes(local.name),
    );
    if (isOnlyThose && ['next/server', 'next/headers'].includes(from.value))
      edits.replace(from, replacement);
  }
  return edits.toString();
}

/** The bundler's edits that make our own routes and our action fit for an export. */
export function planForExport(site: Site, { graph }: Analysis, plan: EditPlan): EditPlan {
  const edits: EditPlan = { ...plan };
  // The runtime imports it, even where the site does not.
  graph.moduleOf(fs.realpathSync(linksOf(site)['#site/action']!));
  const change = (source: Source, code: string) =>
    (edits[source.file] = { hash: hashOf(source.text), code });
  const from = (source: Source, name: string) =>
    JSON.stringify(relativeImport(source.file, path.join(site.runtime, name)));

  for (const source of graph
    .files()
    .flatMap((file) => graph.moduleOf(file)?.source ?? [])
    .filter(hasAction)) {
    const exported = [...ownExports(source).keys()].join();
    if (exported === 'switchLocaleAction')
      change(
        source,
        `export { saveChoice as switchLocaleAction } from ${from(source, 'client/switch/save-choice')};`,
      );
    else
      throw new Error(
        `${path.relative(site.root, source.file)}  A server action ${NO_SERVER} Post the form to another service.`,
      );
  }

  const FIXED = "export const dynamic = 'force-static';";
  for (const file of site.app.files) {
    const [role, route] = [roleOf(site.app, file), routeOf(site.app, file)];
    const isOurs = role === 'route' && /^\/api\/(sitemap$|locales\/)/.test(route);
    if (!isOurs && !['sitemap', 'robots', 'global-not-found'].includes(role ?? '')) continue;
    const source = readSource(fs.realpathSync(path.join(site.app.dir, file)));
    // finish.ts puts another in its place.
    if (role === 'global-not-found') change(source, 'export default () => <html><body /></html>;');
    else if (route.startsWith('/api/locales/'))
      change(
        source,
        `export { GET, generateStaticParams } from ${from(source, 'server/exported-catalogs')};\n${FIXED}`,
      );
    else if (isOurs) change(source, `export const GET = () => new Response();\n${FIXED}`);
    else
      change(
        source,
        withoutRequest(source, from(source, 'server/no-request')) +
          (ownExports(source).has('dynamic') ? '' : `\n${FIXED}`),
      );
  }
  return edits;
}

export function removeNotFoundRoute({ app }: Site): void {
  fs.rmSync(path.join(app.dir, NOT_FOUND_FOLDER), { recursive: true, force: true });
}

/** The 404 page as a route of each language. */
export function writeNotFoundRoute(site: Site): void {
  const { dir, localeParam } = site.app;
  const folder = `[${localeParam}]`;
  const moduleOf = (name: string) => findModule(dir, folder, name);
  const passOn = (name: string) => {
    const exports = ownExports(readSource(path.join(dir, moduleOf(name)!)));
    const names = [
      'default',
      'metadata',
      'generateMetadata',
      'viewport',
      'generateViewport',
      'generateStaticParams',
    ];
    return `export { ${names.filter((it) => exports.has(it)).join(', ')} } from '../../${folder}/${name}';\n`;
  };
  if (!moduleOf('layout') || !moduleOf('not-found'))
    throw new Error(
      `${site.app.name}/${folder}/  needs a layout and a not-found file, from which the 404 pages are made.`,
    );
  removeNotFoundRoute(site);
  writeTree(path.join(dir, NOT_FOUND_FOLDER, folder), {
    'layout.jsx': passOn('layout'),
    'page.jsx': passOn('not-found'),
  });
}
