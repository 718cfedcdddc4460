import { randomUUID } from 'node:crypto';
import { findBrowser } from './browser';

export default function setup() {
  process.env.CHROME_PATH = findBrowser();
  process.env.TEST_RUN = randomUUID();
}
