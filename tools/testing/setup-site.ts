import { buildSite, oncePerRun } from './next';
import setup from './setup';

/** Builds before the first test, so that a broken build is one failure. */
export default function setupSite(): void {
  setup();
  oncePerRun('site', buildSite);
}
