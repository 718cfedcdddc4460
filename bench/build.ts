import fs from 'node:fs';
import path from 'node:path';
import { assemble, type App } from './apps';
import { interleave, IS_SHORT, ratios, spread, table, timed } from './measure';
import { builtApp } from './servers';
import { NEXT } from './workspace';

/** Cold builds of the two pages, without the type check. */
export async function buildSpeed(): Promise<void> {
  const apps: App[] = ['parlance', 'next-intl', ...(IS_SHORT ? [] : (['none'] as const))];
  const dirs = Object.fromEntries(apps.map((app) => [app, assemble(app, `${app}-cold`)]));
  const cpu: Record<string, number[]> = {};
  const times = await interleave(apps, IS_SHORT ? 2 : 7, async (app) => {
    fs.rmSync(`${dirs[app]}/.next`, { recursive: true, force: true });
    const result = await timed([NEXT, 'build'], dirs[app]);
    (cpu[app] ??= []).push(result.cpu);
    return result.seconds;
  });
  table('A cold build', [
    ['contender', 'seconds', '× next-intl', 'seconds of CPU', '× next-intl'],
    ...apps.map((app) => [
      app,
      ...[times, cpu].flatMap((it) => [
        spread(it[app]!, 1),
        spread(ratios(it[app]!, it['next-intl']!), 2),
      ]),
    ]),
  ]);
}

export async function typeCheck(): Promise<void> {
  const tsc = [path.resolve('node_modules/typescript/bin/tsc'), '--incremental', 'false'];
  const times = await interleave<App>(
    ['parlance', 'parlance-large'],
    3,
    async (app) => (await timed(tsc, await builtApp(app))).seconds,
  );
  table('The type check', [
    ['contender', 'seconds, median (range)', '× parlance'],
    ...Object.entries(times).map(([app, values]) => [
      app,
      spread(values, 1),
      spread(ratios(values, times.parlance), 2),
    ]),
  ]);
}
