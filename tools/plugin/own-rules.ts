import { matchSource, type OwnRewrite } from '../../i18n/runtime/next-internals/rules';
import {
  isOwnPath,
  localeOfSegment,
  splitPrefix,
  withPrefix,
} from '../../i18n/runtime/routing/addresses';
import { withoutLastSlash } from '../../i18n/runtime/routing/encode';
import { bySpecificity } from '../../i18n/runtime/routing/patterns';
import { foldersOfCleanUrls } from './clean-urls';
import { onlyIf, toSource, type Rule } from './rule-syntax';
import { outsideFolders } from './rules';
import { addressingOf, homesOf, namesOf, type Site } from './site';

// The rules that a site has in its own next.config. Next applies them before it knows of languages,
// so a rule for /company gets copies for /de/company and for its translated address.

type Own = Pick<Rule, 'source' | 'has' | 'missing'> & { destination?: string; basePath?: false };

const firstSegment = (path = '') => path.split(/[/?#]/)[1] ?? '';
const namesLanguage = (site: Site, path: string) =>
  Boolean(localeOfSegment(addressingOf(site), firstSegment(path)));
const fitsAnyPath = ({ source }: Own) =>
  ['/sv', '/sv/a/b'].every((path) => matchSource(source)(path));

/** `:slug` or `:path*` in a destination. */
const PLACEHOLDER = /:(\w+)[*+?]?/g;

function translatedCopies<R extends Own>(site: Site, rule: R): R[] {
  const fit = matchSource(rule.source);
  return homesOf(site).flatMap(({ prefix, hosts, translations }) =>
    translations
      .filter(([route]) => fit(route))
      .sort(([, a], [, b]) => bySpecificity(a, b))
      .map(([route, address]) => {
        const params = fit(route) as Record<string, string | string[]>;
        const copy = onlyIf({ ...rule, source: prefix + toSource(address) }, hosts);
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

function prefixedCopy<R extends Own>(site: Site, rule: R, names: string[]): R {
  const source = withPrefix(`/:languageTag(${names.join('|')})`, rule.source);
  const { destination = '' } = rule;
  const keepsLanguage = isOwnPath(destination) && !namesLanguage(site, destination);
  if (!keepsLanguage) return { ...rule, source };
  return { ...rule, source, destination: withPrefix('/:languageTag', destination) };
}

const needsCopies = (site: Site, rule: Own) =>
  rule.basePath !== false && !namesLanguage(site, rule.source) && !fitsAnyPath(rule);

/** Headers or redirects, and then their copies. */
export function inEveryLanguage<R extends Own>(site: Site, rules: R[]): R[] {
  const names = namesOf(site, site.tags);
  const copies = rules
    .filter((rule) => names.length && needsCopies(site, rule))
    .flatMap((rule) => [...translatedCopies(site, rule), prefixedCopy(site, rule, names)]);
  return [...rules, ...copies];
}

export function leadsToPage(site: Site, { destination }: Rule): boolean {
  const isOutside = [...outsideFolders(site), '_next'].includes(firstSegment(destination));
  return (
    isOwnPath(destination) &&
    !isOutside &&
    !namesLanguage(site, destination) &&
    !/\.\w+$/.test(destination)
  );
}

/** By the time that Next tries the site's rewrites, ours have made `/de/…` into `/de-CH/…`. */
function withTags<R extends Rule>(site: Site, rule: R): R {
  function withTag(url: string): string {
    const { locale, address } = splitPrefix(addressingOf(site), url);
    return locale ? withPrefix(`/${locale}`, address) : url;
  }
  return { ...rule, source: withTag(rule.source), destination: withTag(rule.destination) };
}

/** A rewrite for the clean URLs, which must end in a folder as ours do. */
function forCleanUrls<R extends Rule>(site: Site, rule: R, stage: OwnRewrite['stage']): R[] {
  const into = (folder: string) =>
    withPrefix(leadsToPage(site, rule) ? `/${folder}` : '', rule.destination);
  // Next tries these after ours, when the path has its folder already.
  if (stage === 'fallback') {
    const folders = site.config.cleanUrls === 'prebuilt' ? site.folders : [site.config.fallback];
    return folders.map((folder) => ({
      ...rule,
      source: withPrefix(`/${folder}`, rule.source),
      destination: into(folder),
    }));
  }
  // After `beforeFiles`, ours still follow.
  if (stage === 'beforeFiles' || !leadsToPage(site, rule)) return [rule];
  return foldersOfCleanUrls(site).map(({ folder, has }) =>
    onlyIf({ ...rule, destination: into(folder) }, { has }),
  );
}

/** Under app/[locale]/, a rewrite to /about must lead into one of its folders. */
export function intoOurFolders<R extends Rule>(
  site: Site,
  stage: OwnRewrite['stage'],
  given: R[] = [],
): R[] {
  if (!site.app.prerendered) return given;
  const rules = given.map((rule) => withTags(site, rule));
  const copies = rules
    .filter((rule) => needsCopies(site, rule))
    .map((rule) => ({
      ...prefixedCopy(site, rule, site.folders),
      ...(!leadsToPage(site, rule) && { destination: rule.destination }),
    }));
  return [...rules.flatMap((rule) => forCleanUrls(site, rule, stage)), ...copies];
}

export function describeRewrites(
  given: Partial<Record<OwnRewrite['stage'], Rule[]>>,
  sensitive?: boolean,
): OwnRewrite[] {
  return (['beforeFiles', 'afterFiles', 'fallback'] as const).flatMap((stage) =>
    (given[stage] ?? []).map((rule) => ({ ...rule, stage, sensitive })),
  );
}
