import { randomUUID } from 'node:crypto';
import { findBrowser } from './browser';

export default function setup(): void {
  process.env.CHROME_PATH = findBrowser();
  process.env.TEST_RUN = randomUUID();
}
