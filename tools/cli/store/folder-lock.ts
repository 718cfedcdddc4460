import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { noteReads } from '../../files/read';
import { undoUnfinishedWrite, warnOfUnfinishedWrite } from '../../files/write';

// A command that wants the lock leaves a file with its process id in the catalog folder. It has the
// lock if it then finds no living command's file beside its own. So a killed one blocks nobody.

const CLAIM = /^\.turn-(\d+)$/;
// The id of a killed command may since have gone to another program.
const LONGEST_LOCK_MS = 10 * 60_000;

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // In a container, a killed process may never be cleared away.
    return (
      !fs.existsSync(`/proc/${pid}`) || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'))
    );
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function rivalIn(dir: string, onlyReads: boolean): number | undefined {
  for (const name of fs.readdirSync(dir)) {
    const pid = Number(CLAIM.exec(name)?.[1]);
    if (!pid || pid === process.pid) continue;
    const claimed = fs.statSync(path.join(dir, name), { throwIfNoEntry: false })?.mtimeMs;
    if (!claimed) continue;
    if (isRunning(pid) && Date.now() - claimed < LONGEST_LOCK_MS) return pid;
    if (!onlyReads) fs.rmSync(path.join(dir, name), { force: true });
  }
}

/** Runs `work` while no other command reads or writes this catalog folder. */
export async function withFolderLock<T>(
  dir: string,
  work: () => T | Promise<T>,
  { onlyReads = false } = {},
): Promise<T> {
  const claim = path.join(dir, `.turn-${process.pid}`);
  for (let attempt = 1; ; attempt++) {
    try {
      fs.writeFileSync(claim, '');
    } catch {
      // No command can write here, so there is none to wait for. `work` says what is wrong, if anything.
      return work();
    }
    const rival = rivalIn(dir, onlyReads);
    if (!rival) break;
    fs.rmSync(claim);
    if (attempt === 40) console.error(`Waiting for another command (process ${rival}).`);
    await setTimeout(20 + Math.random() * 60);
  }
  try {
    if (onlyReads) warnOfUnfinishedWrite(dir);
    else undoUnfinishedWrite(dir);
    noteReads();
    return await work();
  } finally {
    fs.rmSync(claim, { force: true });
  }
}
