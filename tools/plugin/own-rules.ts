import { getPathMatch } from 'next/dist/shared/lib/router/utils/path-match.js';
import { placesOf, toSource, translationsOf, type Rule, type Site } from './rules';

// Next applies a site's own headers and redirects before it knows of languages. So a rule for
// /company gets twins for /de/company and for its translated address.

type Own = { source: string; destination?: string; has?: Rule['has']; basePath?: false };

const isInternal = (destination = '') => /^\/(?!\/)/.test(destination);

function translatedTwins<R extends Own>(site: Site, rule: R): R[] {
  const match = getPathMatch(rule.source);
  return placesOf(site).flatMap(({ tag, prefix, has }) =>
    translationsOf(site.config, tag, 1).flatMap(([route, address]) => {
      const params = match(route);
      if (!params) return [];
      // `:slug` has matched `[id]`, which the twin calls `:id`.
      const filled = rule.destination?.replace(/:(\w+)[*+?]?/g, (whole, name: string) =>
        name in params ? toSource([params[name] ?? []].flat().join('/')) : whole,
      );
      const destination = isInternal(filled) ? prefix + filled!.replace(/(.)\/$/, '$1') : filled;
      const conditions = has ? [...(rule.has ?? []), ...has] : rule.has;
      return {
        ...rule,
        source: prefix + toSource(address),
        has: conditions,
        ...(destination && { destination }),
      };
    }),
  );
}

/** The rules, then their twins. A rule that names a language itself, or fits any path, has none. */
export function inEveryLanguage<R extends Own>(site: Site, rules: R[]): R[] {
  const { tags } = site;
  const namesLanguage = (path = '') => path.split(/[/?#]/)[1]! in site.config.locales;
  const twins = rules.flatMap((rule) => {
    if (rule.basePath === false || namesLanguage(rule.source) || !tags.length) return [];
    if (['/sv', '/sv/a/b'].every((path) => getPathMatch(rule.source)(path))) return [];
    const prefixed = (path: string) => path.replace(/^\/(?=$|[?#])/, '');
    const follows = isInternal(rule.destination) && !namesLanguage(rule.destination);
    const plain = {
      ...rule,
      source: `/:languageTag(${tags.join('|')})${prefixed(rule.source)}`,
      ...(follows && { destination: `/:languageTag${prefixed(rule.destination!)}` }),
    };
    return [...translatedTwins(site, rule), plain];
  });
  return [...rules, ...twins];
}
