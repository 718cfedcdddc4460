import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '../files/paths';
import { findModule } from '../files/site-folders';
import { analyse, ROLES, type Analysis } from '../messages/analyse';
import { survivesEdits } from '../messages/outline';
import type { Catalogs } from '../messages/catalogs';
import { roleOf } from '../source/app-folder';
import { checkProxy } from './check-proxy';
import {
  bundleLanguage,
  catalogsOf,
  generateTypes,
  writeBrowserKeys,
  writeEdits,
} from './generate';
import { prepare, prepareRoutes } from './prepare';
import { rewritesFor } from './rules';
import type { Site } from './site';
import { watchSite } from './watch';

// In `dev`, keeps the generated files current. An edit redoes only what that kind of file can change.

/** What Next reads only when it starts. */
const fixedAtStart = (site: Site) => JSON.stringify(rewritesFor(site, [], true));

/** Next starts again when its config file changes. */
function restartNext({ root }: Site): void {
  const config = findModule(root, '.', 'next.config');
  if (config) fs.utimesSync(path.join(root, config), new Date(), new Date());
}

function stopAtOpenProxy(site: Site): void {
  try {
    checkProxy(site);
  } catch (error) {
    // A file that is half written is no open page: Next cannot run it either.
    if (error instanceof SyntaxError) throw error;
    console.error((error as Error).message);
    process.exit(1);
  }
}

type Kind = 'translation' | 'source text' | 'component' | 'route' | 'other';

export function keepPreparing(
  site: Site,
  catalogs: Catalogs,
  describe: () => Site,
  { suspendsRoot, startedAt }: { suspendsRoot: boolean; startedAt: number },
): void {
  const atStart = fixedAtStart(site);
  let analysis: Analysis;
  const writePlan = () => writeEdits(site, analysis, { suspendsRoot, isDev: true });

  /** Gives the modules that it has read. */
  function analyseAnew(): string[] {
    analysis = analyse(site.root, site.app, catalogs);
    writeBrowserKeys(site, analysis, true);
    writePlan();
    return analysis.graph.files();
  }

  const folderOf = (file: string) => path.basename(path.dirname(file));

  function kindOf(file: string, event: string): Kind {
    if (event !== 'change') return 'other';
    if (isInside(file, path.resolve(catalogs.dir)))
      return folderOf(file) === catalogs.source ? 'source text' : 'translation';
    if (!analysis.graph.files().includes(file)) return 'other';
    const role = isInside(file, site.app.dir) && roleOf(site.app, file);
    return role && ROLES.test(role) ? 'route' : 'component';
  }

  function describeAnew(): void {
    site = describe();
    stopAtOpenProxy(site);
    if (fixedAtStart(site) !== atStart) restartNext(site);
  }

  watchSite(site, startedAt, analyseAnew(), (changes) => {
    const filesOf = (...kinds: Kind[]) =>
      [...changes].flatMap(([file, event]) => (kinds.includes(kindOf(file, event)) ? file : []));
    const [hasRoute, hasSourceText] = [filesOf('route').length, filesOf('source text').length];

    if (filesOf('other').length) {
      describeAnew();
      catalogs = catalogsOf(site);
      prepare(site, catalogs, true);
      return analyseAnew();
    }
    for (const file of filesOf('translation', 'source text')) {
      catalogs.forget(folderOf(file), path.basename(file, '.json'));
      bundleLanguage(site, catalogs, folderOf(file), true);
    }
    if (hasSourceText) generateTypes(site, catalogs);
    if (hasRoute) {
      describeAnew();
      prepareRoutes(site, true);
    }
    // The code may have spelled a key before the catalog had it.
    const isUnsent = (file: string) =>
      !analysis.routes.some(({ wanted }) => wanted.has(path.basename(file, '.json')));
    const mayBeStale = filesOf('source text').some(isUnsent);
    if (mayBeStale || !survivesEdits(analysis, filesOf('component', 'route'))) return analyseAnew();
    if (hasRoute) writePlan();
  });
}
