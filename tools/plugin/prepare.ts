import type { Catalogs } from '../messages/catalogs';
import { checkPages } from './checks';
import { removeNotFoundRoute, writeNotFoundRoute } from './export/prepare';
import { bundleCatalogs, generateTypes, writeBrowserConfig, writeRoutes } from './generate';
import { checkHandlersOnNetlify } from './shared-answers';
import type { Site } from './site';

export function prepareRoutes(site: Site, isDev: boolean): void {
  writeRoutes(site);
  try {
    checkPages(site);
    checkHandlersOnNetlify(site);
    if (site.isExport) writeNotFoundRoute(site);
    else removeNotFoundRoute(site);
  } catch (error) {
    // A page that is half written must not stop `dev`, where Next shows the error in the browser.
    if (!isDev || !(error instanceof SyntaxError)) throw error;
    console.error(error.message);
  }
}

/** Checks the site and writes its generated files. Gives the revision of its catalogs. */
export function prepare(site: Site, catalogs: Catalogs, isDev: boolean): string {
  writeBrowserConfig(site);
  const revision = bundleCatalogs(site, catalogs, isDev);
  generateTypes(site, catalogs);
  prepareRoutes(site, isDev);
  return revision;
}
