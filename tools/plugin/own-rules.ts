import { match, pathToRegexp, type Key } from 'path-to-regexp';
import { isOwnPath, withPrefix } from '../../i18n/routing/addresses';
import type { PathRule } from '../../i18n/routing/conditions';
import { withoutLastSlash } from '../../i18n/routing/encode';
import type { OwnRewrite } from '../../i18n/routing/own-rewrites';
import { bySpecificity } from '../../i18n/routing/patterns';
import { MIRROR } from '../../i18n/routing/routes';
import { onHost, toSource, type Rule } from './rule-syntax';
import { outsideFolders } from './rules';
import { placesOf, type Site } from './site';

// The rules that a site has in its own next.config. Next applies them before it knows of languages,
// so a rule for /company gets twins for /de/company and for its translated address.

type Own = { source: string; destination?: string; has?: Rule['has']; basePath?: false };

const firstSegment = (path = '') => path.split(/[/?#]/)[1] ?? '';
const fitsAnyPath = ({ source }: Own) => ['/sv', '/sv/a/b'].every((path) => match(source)(path));

/** `:slug` or `:path*` in a destination. */
const PLACEHOLDER = /:(\w+)[*+?]?/g;

function translatedTwins<R extends Own>(site: Site, rule: R): R[] {
  const fit = match<Record<string, string | string[]>>(rule.source);
  return placesOf(site).flatMap(({ prefix, origin, translations }) =>
    translations
      .filter(([route]) => fit(route))
      .sort(([, a], [, b]) => bySpecificity(a, b))
      .map(([route, address]) => {
        const { params } = fit(route) as Exclude<ReturnType<typeof fit>, false>;
        const has = origin ? [...(rule.has ?? []), ...onHost(origin)!] : rule.has;
        const twin = { ...rule, source: prefix + toSource(address), has };
        if (!rule.destination) return twin;

        // `:slug` has matched `[id]`, which the twin calls `:id`.
        const filled = rule.destination.replace(PLACEHOLDER, (whole, name: string) => {
          if (name in params) return toSource([params[name]].flat().join('/'));
          return rule.source.includes(`:${name}`) ? '' : whole;
        });
        return {
          ...twin,
          destination: isOwnPath(filled) ? prefix + withoutLastSlash(filled) : filled,
        };
      }),
  );
}

function prefixedTwin<R extends Own>(site: Site, rule: R): R {
  const source = withPrefix(`/:languageTag(${site.tags.join('|')})`, rule.source);
  const { destination = '' } = rule;
  const keepsLanguage =
    isOwnPath(destination) && !(firstSegment(destination) in site.config.locales);
  if (!keepsLanguage) return { ...rule, source };
  return { ...rule, source, destination: withPrefix('/:languageTag', destination) };
}

const needsTwins = (site: Site, rule: Own) =>
  rule.basePath !== false &&
  site.tags.length > 0 &&
  !(firstSegment(rule.source) in site.config.locales) &&
  !fitsAnyPath(rule);

/** Headers or redirects, and then their twins. */
export function inEveryLanguage<R extends Own>(site: Site, rules: R[]): R[] {
  const twins = rules
    .filter((rule) => needsTwins(site, rule))
    .flatMap((rule) => [...translatedTwins(site, rule), prefixedTwin(site, rule)]);
  return [...rules, ...twins];
}

/**
 * Under app/[locale]/, a rewrite to /about must lead into that folder or into the mirror. `from` is
 * the mirror for the rewrites that Next tries after ours.
 */
export function intoOurFolders<R extends Rule>(site: Site, rules: R[] = [], from = ''): R[] {
  if (!site.app.prerendered) return rules;
  const notPages = [...outsideFolders(site), ...site.tags, '_next'];
  const leadsToPage = ({ destination }: R) =>
    isOwnPath(destination) &&
    !notPages.includes(firstSegment(destination)) &&
    !/\.\w+$/.test(destination);

  const clean = rules.map((rule) => ({
    ...rule,
    source: withPrefix(from, rule.source),
    destination: withPrefix(leadsToPage(rule) ? `/${MIRROR}` : '', rule.destination),
  }));
  const everyFolder = { ...site, tags: [...site.tags, ...site.origins.map(([tag]) => tag)] };
  const twins = rules
    .filter((rule) => needsTwins(everyFolder, rule))
    .map((rule) => ({
      ...prefixedTwin(everyFolder, rule),
      ...(!leadsToPage(rule) && { destination: rule.destination }),
    }));
  return [...clean, ...twins];
}

/** A rule, or an entry of a matcher, as the proxy reads it. */
export function describeRule({ source, has, missing }: Omit<Rule, 'destination'>): PathRule {
  const keys: Key[] = [];
  const regexp = pathToRegexp(withoutLastSlash(source), keys, { delimiter: '/' }).source;
  return { regexp, names: keys.map(({ name }) => String(name)), has, missing };
}

export function describeRewrites(
  given: Partial<Record<OwnRewrite['stage'], Rule[]>>,
): OwnRewrite[] {
  return (['beforeFiles', 'afterFiles', 'fallback'] as const).flatMap((stage) =>
    (given[stage] ?? []).map((rule) => ({
      ...describeRule(rule),
      stage,
      destination: rule.destination,
    })),
  );
}
