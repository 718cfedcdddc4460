import fs from 'node:fs';
import path from 'node:path';

/** Calls `run` soon after any change in these folders, which it asks for anew each time. */
export function watchFolders(folders: () => string[], run: () => void): void {
  const watched = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  function refresh() {
    try {
      run();
    } catch (error) {
      console.error((error as Error).message);
    }
    watchAll();
  }
  // Folder by folder: on Linux a recursive watch loses a file that an editor saves by renaming.
  function watchAll() {
    for (const folder of watched) if (!fs.existsSync(folder)) watched.delete(folder);
    for (const folder of folders()) {
      if (watched.has(folder) || !fs.existsSync(folder)) continue;
      watched.add(folder);
      const watcher = fs.watch(folder, (_, name) => {
        if (name?.includes('.generated')) return;
        clearTimeout(timer);
        timer = setTimeout(refresh, 50).unref();
      });
      watcher.on('error', () => watcher.close()).unref();
    }
  }
  watchAll();
}

export function foldersBelow(dir: string): string[] {
  if (!fs.existsSync(dir)) return [];
  const folders = fs.readdirSync(dir, { withFileTypes: true }).filter((it) => it.isDirectory());
  return [dir, ...folders.flatMap(({ name }) => foldersBelow(path.join(dir, name)))];
}
