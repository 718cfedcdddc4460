import fs from 'node:fs';
import path from 'node:path';
import { filesBelow } from '../files/paths';
import { realPathOf, roleOf } from '../source/app-folder';
import { addNested, needsOfRoute, ROLES, want, type Analysis, type Wanted } from './analyse';
import { toLists } from './swap-hook';

/** The routes that no page or layout sends messages for, such as global-error.tsx. */
function routesWithoutMessages(analysis: Analysis) {
  const { app, routes } = analysis;
  const served = new Set(routes.flatMap(({ entries }) => entries));
  const inApp = app.files
    .filter((file) => ROLES.test(roleOf(app, file)?.replace('global-', '') ?? ''))
    .map((file) => realPathOf(app, file))
    .filter((file) => !served.has(file));
  const pagesFolder = path.join(app.dir, '../pages');
  const inPages = filesBelow(pagesFolder)
    .filter((file) => !file.startsWith('api/'))
    .map((file) => fs.realpathSync(path.join(pagesFolder, file)));
  return [
    needsOfRoute('', inApp, analysis, () => undefined),
    needsOfRoute('', inPages, analysis, () => undefined, 'client'),
  ];
}

/** By namespace, selectors for every key that some browser code of the site can use. */
export function browserKeysOf(given: Analysis): Record<string, string[]> {
  // A copy, so that the modules of those other routes keep the hook that they have.
  const analysis = { ...given, modules: new Map(given.modules) };
  const routes = [...analysis.routes, ...routesWithoutMessages(analysis)];
  const wanted: Wanted = new Map();
  const all = [
    ...Array.from(analysis.modules.values(), (it) => it.wanted),
    ...routes.map((it) => it.guessed),
  ];
  for (const some of all) for (const [ns, selectors] of some) want(wanted, ns, selectors);
  // The global error page loads this one by itself.
  if (analysis.catalogs.namespaces.includes('error')) want(wanted, 'error', ['*']);
  addNested(wanted, analysis.catalogs);
  return toLists(wanted);
}
