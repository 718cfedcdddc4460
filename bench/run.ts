import { spawnSync } from 'node:child_process';
import os from 'node:os';
import { chromium, type Browser } from '@playwright/test';
import { findBrowser } from '../tools/testing/browser';
import { auditSpeed } from './audit';
import { buildSpeed, typeCheck } from './build';
import { BEFORE_AND_AFTER, clientBytes, contentBytes, movedBytes } from './bytes';
import { commandSpeed } from './commands';
import { convertSpeed } from './convert';
import { documentSpeed } from './documents';
import { heap } from './heap';
import { largeInDev, largeInProduction } from './large';
import { IS_SHORT } from './measure';
import { builtApp } from './servers';
import { switching } from './switch';
import { compareApps, dynamicThroughput, prerenderedThroughput } from './throughput';
import { makeWorkspace } from './workspace';

const PARTS: Record<string, (browser: Browser) => Promise<void>> = {
  content: contentBytes,
  client: clientBytes,
  switch: switching,
  dynamic: dynamicThroughput,
  prerendered: prerenderedThroughput,
  async moved(browser) {
    await movedBytes(browser);
    await compareApps('Moving in: a static page', BEFORE_AND_AFTER);
  },
  build: buildSpeed,
  dev: largeInDev,
  commands: commandSpeed,
  large: largeInProduction,
  heap: async () => heap({ none: await builtApp('none'), parlance: await builtApp('parlance') }),
  types: typeCheck,
  convert: convertSpeed,
  documents: documentSpeed,
  audit: auditSpeed,
};
const NOT_IN_SHORT_FORM = ['moved', 'large', 'heap', 'types', 'convert', 'documents', 'audit'];

const named = process.argv.slice(2).filter((it) => it !== '--short');
const parts = named.length
  ? named
  : Object.keys(PARTS).filter((part) => !IS_SHORT || !NOT_IN_SHORT_FORM.includes(part));

const unknown = parts.find((part) => !Object.hasOwn(PARTS, part));
if (unknown)
  throw new Error(
    `"${unknown}" is not a part of the benchmark. Choose from: ${Object.keys(PARTS).join(', ')}.`,
  );
if (
  parts.some((part) => ['dynamic', 'prerendered', 'moved'].includes(part)) &&
  spawnSync('wrk').error
)
  throw new Error('Counting requests needs wrk and nginx. On Debian: apt-get install wrk nginx');

console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`,
);
makeWorkspace();
const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  for (const part of parts) await PARTS[part]!(browser);
} finally {
  await browser.close();
}
