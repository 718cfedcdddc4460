import { spawnSync } from 'node:child_process';
import { chromium } from '@playwright/test';
import { installedBrowser } from '../browse/find-browser';

const run = (command: string) => spawnSync(command, { shell: true, stdio: 'inherit' });
const installed = () => installedBrowser(chromium);

/** A Chrome or Chromium to test with, installed now if there is none. */
export function findBrowser(): string {
  if (!installed()) run('npx playwright install chromium --no-shell');
  if (!installed() && process.getuid?.() === 0)
    run('apt-get update && apt-get install -y chromium');
  const browser = installed();
  if (!browser)
    throw new Error('No browser found. Install Chrome or Chromium, or set CHROME_PATH to one.');
  return browser;
}
