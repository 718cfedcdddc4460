import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  `${process.env.PROGRAMFILES}\\Google\\Chrome\\Application\\chrome.exe`,
  `${process.env.LOCALAPPDATA}\\Google\\Chrome\\Application\\chrome.exe`,
];

const run = (command: string) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

function installed(): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [...onPath, ...PLACES, chromium.executablePath()].find(existsSync);
}

/** A Chrome or Chromium to test with, installed now if there is none. */
export function findBrowser(): string {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen))
    throw new Error(`CHROME_PATH is ${chosen}, but there is no such file.`);
  if (chosen) return chosen;
  if (!installed()) run('npx playwright install chromium --no-shell');
  if (!installed() && process.getuid?.() === 0)
    run('apt-get update && apt-get install -y chromium');
  const browser = installed();
  if (!browser)
    throw new Error('No browser found. Install Chrome or Chromium, or set CHROME_PATH to one.');
  return browser;
}
