import { spawnSync } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { findBrowser } from '../tools/testing/browser';
import type { Server } from '../tools/testing/next';
import { APPS, assemble, WEIGHED, type App } from './apps';
import { bytes, switching } from './browser';
import { checkSpeed } from './check';
import { heap } from './heap';
import { interleave, ratios, spread, table, timed } from './measure';
import { analysisCost, buildSpeed, convertSpeed } from './source';
import { throughput } from './throughput';
import { makeWorkspace, NEXT, start } from './workspace';

const PARTS = [
  'bytes',
  'switch',
  'throughput',
  'heap',
  'types',
  'check',
  'build',
  'analysis',
  'extract',
];
const parts = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
const apps = parts.includes('bytes') ? [...APPS, ...WEIGHED] : APPS;
const dirs = {} as Record<App, string>;

async function buildAll(): Promise<void> {
  const rows = [['contender', 'seconds', 'peak MB']];
  for (const app of apps) {
    const { seconds, megabytes } = await timed([NEXT, 'build'], (dirs[app] = assemble(app)));
    rows.push([app, seconds.toFixed(), megabytes.toFixed()]);
  }
  table('A cold build, without the type check', rows);
}

async function withServers(): Promise<void> {
  const servers = {} as Record<App | 'languageUrls', Server>;
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    for (const app of apps) servers[app] = await start(dirs[app]);
    if (parts.includes('bytes')) await bytes(browser, servers);
    if (parts.includes('throughput')) {
      // A server that served both kinds of URL would be warmer than the rest.
      servers.languageUrls = await start(dirs.parlance);
      await throughput(servers);
    }
    if (parts.includes('switch'))
      for (const prerendered of [false, true]) await switching(browser, servers, prerendered);
  } finally {
    await Promise.all([browser.close(), ...Object.values(servers).map((server) => server.stop())]);
  }
}

async function typeCheck(): Promise<void> {
  const tsc = [path.resolve('node_modules/typescript/bin/tsc'), '--incremental', 'false'];
  const times = await interleave<App>(
    ['parlance', 'parlance-large'],
    3,
    async (app) => (await timed(tsc, dirs[app])).seconds,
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

const unknown = parts.find((part) => !PARTS.includes(part));
if (unknown)
  throw new Error(`"${unknown}" is not a part of the benchmark. Choose from: ${PARTS.join(', ')}.`);
if (parts.some((part) => part === 'throughput') && spawnSync('wrk').error) {
  throw new Error('The throughput part needs wrk and nginx. On Debian: apt-get install wrk nginx');
}

console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`,
);
makeWorkspace();
if (parts.some((part) => PARTS.indexOf(part) < PARTS.indexOf('check'))) await buildAll();
if (parts.some((part) => ['bytes', 'switch', 'throughput'].includes(part))) await withServers();
if (parts.includes('heap')) await heap({ none: dirs.none, parlance: dirs.parlance });
if (parts.includes('types')) await typeCheck();
if (parts.includes('check')) await checkSpeed();
if (parts.includes('build')) await buildSpeed();
if (parts.includes('analysis')) await analysisCost();
if (parts.includes('extract')) await convertSpeed();
