import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';

// CPU time and memory, from Linux's /proc. On a shared machine they vary far less than wall time.

/** The fields of /proc/<pid>/stat after the name. Nothing if the process has ended. */
function statOf(pid: number | string): number[] | undefined {
  try {
    return fs
      .readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/.*\) /s, '')
      .split(' ')
      .map(Number);
  } catch {
    return undefined;
  }
}

const [PARENT, OWN_TIMES, CHILD_TIMES, RESIDENT_PAGES] = [1, [11, 12], [13, 14], 21];

/** Linux counts hundredths of a second. */
const secondsIn = (stat: number[], fields: number[]) =>
  fields.reduce((sum, field) => sum + stat[field]! / 100, 0);

function treeOf(root: number): number[][] {
  const pids = fs.readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  const stats = new Map(pids.map((pid) => [Number(pid), statOf(pid)]));
  const below = (parent: number): number[] => [
    parent,
    ...[...stats].flatMap(([pid, stat]) => (stat?.[PARENT] === parent ? below(pid) : [])),
  ];
  return below(root)
    .map((pid) => stats.get(pid))
    .filter((stat) => stat !== undefined);
}

/** The CPU seconds of a process and all that it has started, running or ended. */
export const cpuOf = (pid: number): number =>
  treeOf(pid).reduce((sum, stat) => sum + secondsIn(stat, [...OWN_TIMES, ...CHILD_TIMES]), 0);

/** The CPU seconds of the processes that this one has started, and that have ended. */
export const cpuOfEndedChildren = (): number => secondsIn(statOf('self')!, CHILD_TIMES);

/** The resident memory of a process and all that it has started. */
export const megabytesOf = (pid: number): number =>
  treeOf(pid).reduce((sum, stat) => sum + (stat[RESIDENT_PAGES]! * 4096) / 1e6, 0);

/** `cpuOf`, once the process has been nearly idle for a second. */
export async function cpuAtRest(pid: number): Promise<number> {
  for (let before = cpuOf(pid); ;) {
    await setTimeout(1000);
    const now = cpuOf(pid);
    if (now - before < 0.05) return now;
    before = now;
  }
}
