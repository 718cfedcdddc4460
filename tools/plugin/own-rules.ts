import { matchSource, type OwnRewrite } from '../../i18n/runtime/next-internals/rules';
import { isOwnPath, withPrefix } from '../../i18n/runtime/routing/addresses';
import { withoutLastSlash } from '../../i18n/runtime/routing/encode';
import { bySpecificity } from '../../i18n/runtime/routing/patterns';
import { MIRROR } from '../../i18n/runtime/routing/routes';
import { onHost, toSource, type Rule } from './rule-syntax';
import { outsideFolders } from './rules';
import { homesOf, type Site } from './site';

// The rules that a site has in its own next.config. Next applies them before it knows of languages,
// so a rule for /company gets copies for /de/company and for its translated address.

type Own = { source: string; destination?: string; has?: Rule['has']; basePath?: false };

const firstSegment = (path = '') => path.split(/[/?#]/)[1] ?? '';
const fitsAnyPath = ({ source }: Own) =>
  ['/sv', '/sv/a/b'].every((path) => matchSource(source)(path));

/** `:slug` or `:path*` in a destination. */
const PLACEHOLDER = /:(\w+)[*+?]?/g;

function translatedCopies<R extends Own>(site: Site, rule: R): R[] {
  const fit = matchSource(rule.source);
  return homesOf(site).flatMap(({ prefix, origin, translations }) =>
    translations
      .filter(([route]) => fit(route))
      .sort(([, a], [, b]) => bySpecificity(a, b))
      .map(([route, address]) => {
        const params = fit(route) as Record<string, string | string[]>;
        const has = origin ? [...(rule.has ?? []), ...onHost(origin)!] : rule.has;
        const copy = { ...rule, source: prefix + toSource(address), has };
        if (!rule.destination) return copy;

        // `:slug` has matched `[id]`, which the copy calls `:id`.
        const filled = rule.destination.replace(PLACEHOLDER, (whole, name: string) => {
          if (name in params) return toSource([params[name]].flat().join('/'));
          return rule.source.includes(`:${name}`) ? '' : whole;
        });
        return {
          ...copy,
          destination: isOwnPath(filled) ? prefix + withoutLastSlash(filled) : filled,
        };
      }),
  );
}

function prefixedCopy<R extends Own>(site: Site, rule: R): R {
  const source = withPrefix(`/:languageTag(${site.tags.join('|')})`, rule.source);
  const { destination = '' } = rule;
  const keepsLanguage =
    isOwnPath(destination) && !(firstSegment(destination) in site.config.locales);
  if (!keepsLanguage) return { ...rule, source };
  return { ...rule, source, destination: withPrefix('/:languageTag', destination) };
}

const needsCopies = (site: Site, rule: Own) =>
  rule.basePath !== false &&
  site.tags.length > 0 &&
  !(firstSegment(rule.source) in site.config.locales) &&
  !fitsAnyPath(rule);

/** Headers or redirects, and then their copies. */
export function inEveryLanguage<R extends Own>(site: Site, rules: R[]): R[] {
  const copies = rules
    .filter((rule) => needsCopies(site, rule))
    .flatMap((rule) => [...translatedCopies(site, rule), prefixedCopy(site, rule)]);
  return [...rules, ...copies];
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
  const copies = rules
    .filter((rule) => needsCopies(everyFolder, rule))
    .map((rule) => ({
      ...prefixedCopy(everyFolder, rule),
      ...(!leadsToPage(rule) && { destination: rule.destination }),
    }));
  return [...clean, ...copies];
}

export function describeRewrites(
  given: Partial<Record<OwnRewrite['stage'], Rule[]>>,
  sensitive?: boolean,
): OwnRewrite[] {
  return (['beforeFiles', 'afterFiles', 'fallback'] as const).flatMap((stage) =>
    (given[stage] ?? []).map((rule) => ({ ...rule, stage, sensitive })),
  );
}
