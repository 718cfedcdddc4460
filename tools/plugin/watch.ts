import type fs from 'node:fs';
import path from 'node:path';
import { watch } from 'chokidar';
import { isInside } from '../files/paths';
import type { Site } from './site';

/** chokidar tells of no second change to a file within 50 ms. */
const QUIET_MS = 60;

/** Calls `run` soon after any change, with each file and what befell it. It gives the modules that it has read. */
export function watchSite(
  site: Site,
  startedAt: number,
  modules: string[],
  run: (changes: Map<string, string>) => string[] | void,
): void {
  let timer: NodeJS.Timeout | undefined;
  let changes = new Map<string, string>();
  const watched = new Set([site.root, path.dirname(site.app.dir)]);

  function watchBeside(files: string[]) {
    const folders = files.map(path.dirname).filter((it) => !isInside(it, site.app.dir));
    for (const folder of folders.filter((it) => !watched.has(it))) {
      watched.add(folder);
      besideModules.add(folder);
    }
  }
  function refresh() {
    const batch = changes;
    changes = new Map();
    try {
      watchBeside(run(batch) ?? []);
    } catch (error) {
      // What that run has left undone is done with the next.
      changes.set(site.root, 'failed');
      console.error((error as Error).message);
    }
  }
  function note(event: string, file: string, stats?: fs.Stats) {
    // A watcher starts by listing what is there. Of that, only what has changed meanwhile is news.
    if (event.startsWith('add') && stats && stats.ctimeMs < startedAt) return;
    // These are listed with a new time when a generated file has been put in them.
    if (event === 'addDir' && [site.root, path.resolve(site.i18n)].includes(path.resolve(file)))
      return;
    if (event !== 'change' || !changes.has(path.resolve(file)))
      changes.set(path.resolve(file), event);
    clearTimeout(timer);
    timer = setTimeout(refresh, QUIET_MS).unref();
  }

  const isGenerated = (file: string) =>
    /[.-]generated|^node_modules$|^\.next$|^next-env/.test(path.basename(file));
  const options = { alwaysStat: true, persistent: false, ignored: isGenerated };
  const besideModules = watch([...watched], { ...options, depth: 0 });
  besideModules.on('all', note).on('error', console.error);

  // A change of branch may put a new folder in the place of one. chokidar goes on watching the old.
  function watchTrees(): void {
    const messages = site.config.messages && path.dirname(site.config.messages.split('{')[0] + 'x');
    const others = ['public', messages || []].flat().map((it) => path.join(site.root, it));
    const trees = watch([site.i18n, site.app.dir, ...others], options);
    trees.on('all', note).on('error', console.error);
    trees.on('raw', (event, name, details) => {
      const file = path.resolve(
        (details as { watchedPath?: string }).watchedPath ?? '',
        name ?? '',
      );
      if (event !== 'rename' || trees.closed || !(file in trees.getWatched())) return;
      startedAt = Date.now();
      void trees.close().then(watchTrees);
      note('replace', file);
    });
  }
  watchTrees();
  watchBeside(modules);
}
