import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpuOfEndedChildren, megabytesOf } from './cpu';

/** The short form takes fewer rounds. */
export const IS_SHORT = process.argv.includes('--short');

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** The median, then the lowest and highest value. */
export const spread = (values: number[], digits = 0): string =>
  `${median(values).toFixed(digits)} (${Math.min(...values).toFixed(digits)}–${Math.max(...values).toFixed(digits)})`;

export function table(title: string, rows: (string | number)[][]): void {
  const [header, ...body] = rows;
  console.log(
    `\n## ${title}\n\n${[header!, header!.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |`).join('\n')}`,
  );
}

/** Each contender once in each round, starting from a different one, so that noise hits all alike. */
export async function interleave<Name extends string>(
  names: Name[],
  rounds: number,
  run: (name: Name) => Promise<number>,
) {
  const results = Object.fromEntries(names.map((name) => [name, [] as number[]])) as Record<
    Name,
    number[]
  >;
  for (let round = 0; round < rounds; round++) {
    for (const index of names.keys()) {
      const name = names[(index + round) % names.length]!;
      results[name].push(await run(name));
    }
  }
  return results;
}

/** The ratio within each round, which cancels the machine's slow drift. */
export const ratios = (values: number[], to: number[]): number[] =>
  values.map((value, round) => value / to[round]!);

/** Runs Node, and gives the wall time, the CPU time and the peak memory of it and its children, sampled every 250 ms. */
export async function timed(
  args: string[],
  cwd = '.',
): Promise<{ seconds: number; cpu: number; megabytes: number }> {
  const [start, cpuBefore] = [performance.now(), cpuOfEndedChildren()];
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' },
  });
  let [output, megabytes] = ['', 0];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  const sampler = setInterval(
    () => (megabytes = Math.max(megabytes, megabytesOf(child.pid!))),
    250,
  );
  const [code] = await once(child, 'close');
  clearInterval(sampler);
  if (code !== 0) throw new Error(`${args.join(' ')} failed in ${cwd}:\n${output.slice(-4000)}`);
  const seconds = (performance.now() - start) / 1000;
  return { seconds, cpu: cpuOfEndedChildren() - cpuBefore, megabytes };
}
