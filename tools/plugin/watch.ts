import path from 'node:path';
import { watch } from 'chokidar';
import type { Site } from './site';

/** Calls `run` soon after any change to the site. It gives the modules that it has read. */
export function watchSite(site: Site, modules: string[], run: () => string[]): void {
  let timer: NodeJS.Timeout | undefined;
  function refresh() {
    try {
      besideModules.add(run().map(path.dirname));
    } catch (error) {
      console.error((error as Error).message);
    }
  }
  function refreshSoon() {
    clearTimeout(timer);
    timer = setTimeout(refresh, 50).unref();
  }
  const isGenerated = (file: string) =>
    /[.-]generated|^node_modules$|^\.next$/.test(path.basename(file));
  const options = { ignoreInitial: true, persistent: false, ignored: isGenerated };
  const trees = watch([site.i18n, site.app.dir, path.join(site.root, 'public')], options);
  const folders = [site.root, path.dirname(site.app.dir), ...modules.map(path.dirname)];
  const besideModules = watch([...new Set(folders)], { ...options, depth: 0 });
  for (const watcher of [trees, besideModules])
    watcher.on('all', refreshSoon).on('ready', refreshSoon).on('error', console.error);
}
