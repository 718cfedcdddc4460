import type { Config } from '../config/schema';
import { visitorEntries } from '../plugin/clean-urls';
import { EVERY_PAGE } from '../plugin/matcher';
import { widenMatcher } from '../plugin/proxy-file';
import { parseSource } from '../source/parse';

/** A new proxy.ts, with the matcher that the site's `cleanUrls` calls for. */
export function withMatcherFor(config: Config, isPrerendered: boolean, proxy: string): string {
  if (!config.cleanUrls && !isPrerendered) return proxy;
  const entries = isPrerendered ? visitorEntries(config) : [EVERY_PAGE, '/'];
  const comment = `// Must be a literal. A build that needs another, after a change to "cleanUrls" or to the languages,
// stops and prints it.
`;
  const source = parseSource('proxy.ts', proxy.replace(/^\/\/ Must be a literal.*\n/m, comment));
  return widenMatcher({ source }, entries).file;
}
