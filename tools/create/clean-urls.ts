import type { Config } from '../config/schema';
import { visitorEntries } from '../plugin/clean-urls';
import { EVERY_PAGE } from '../plugin/matcher';
import { widenMatcher } from '../plugin/proxy-file';
import { parseSource } from '../source/parse';

/** `/de-AT/…` on a site that has `de`, which the proxy leads to that language. */
function nearLanguages({ locales }: Config): string {
  const known = Object.entries(locales).flatMap(([tag, { prefix }]) => [tag, prefix ?? []].flat());
  const languages = new Set(Object.keys(locales).map((tag) => tag.split('-')[0]));
  return `/:tag((?!(?:${known.join('|')})(?:/|$))(?:${[...languages].join('|')})(?:-[^/]+)?)/:path*`;
}

/** A new proxy.ts, with the matcher that the site's `cleanUrls` calls for. */
export function withMatcherFor(config: Config, isPrerendered: boolean, proxy: string): string {
  if (!config.cleanUrls && !isPrerendered) return proxy;
  const sharesDomain = Object.values(config.locales).some((it) => it.keepsPrefix);
  const entries = isPrerendered && !sharesDomain ? visitorEntries(config) : [EVERY_PAGE, '/'];
  if (isPrerendered && config.cleanUrls === 'default') entries.push(nearLanguages(config));
  const comment = `// Must be a literal. A build that needs another, after a change to "cleanUrls" or to the languages,
// stops and prints it.
`;
  const source = parseSource('proxy.ts', proxy.replace(/^\/\/ Must be a literal.*\n/m, comment));
  return widenMatcher({ source }, entries).file;
}
