import fs from 'node:fs';
import path from 'node:path';

/** Calls `run` soon after any change in these folders, which it asks for anew each time. */
export function watchFolders(folders: () => string[], run: () => void): void {
  const watched = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  function refresh() {
    try {
      run();
      watchAll();
    } catch (error) {
      console.error((error as Error).message);
    }
  }
  // Folder by folder: on Linux a recursive watch loses a file that an editor saves by renaming.
  function watchAll() {
    for (const folder of watched) if (!fs.existsSync(folder)) watched.delete(folder);
    for (const folder of folders().filter((it) => !watched.has(it) && watched.add(it))) {
      const watcher = fs.watch(folder, () => {
        clearTimeout(timer);
        timer = setTimeout(refresh, 50).unref();
      });
      watcher.on('error', () => watcher.close()).unref();
    }
  }
  watchAll();
}

export const foldersBelow = (dir: string): string[] => [
  dir,
  ...fs
    .readdirSync(dir, { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? foldersBelow(path.join(dir, entry.name)) : [])),
];
