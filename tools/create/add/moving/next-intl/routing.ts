import { canonicalTag, describeLocale } from '../../../../config/locale-details';
import type { Config } from '../../../../config/schema';
import { isSpelledOut } from '../evaluate';
import { A_YEAR, type Move } from '../steps';

// What `defineRouting` is given, as our config says it.

const CLEAN_URLS = { always: 'redirect', 'as-needed': 'default', never: 'prebuilt' } as const;

type Mode = keyof typeof CLEAN_URLS;

interface Domain {
  domain: string;
  defaultLocale: string;
  locales?: string[];
  localePrefix?: Mode;
}

export interface Routing {
  locales: string[];
  defaultLocale: string;
  localePrefix?: Mode | { mode: Mode; prefixes?: Record<string, string> };
  pathnames?: Record<string, string | Record<string, string>>;
  domains?: Domain[];
  localeCookie?: boolean | { name?: string; maxAge?: number; domain?: string };
  localeDetection?: unknown;
}

const modeOf = ({ localePrefix = 'always' }: Routing): Mode =>
  typeof localePrefix === 'string' ? localePrefix : localePrefix.mode;

function domainOf(routing: Routing, tag: string) {
  const [own, other] = routing.domains?.filter((it) => it.locales?.includes(tag) ?? true) ?? [];
  if (other) throw new Error(`serves ${tag} on two domains. Give each a locale of its own.`);
  if (!own) return {};
  const mode = own.localePrefix ?? modeOf(routing);
  if (mode === 'never' && tag !== own.defaultLocale)
    throw new Error(`has no prefix for ${tag} on ${own.domain}, which it shares. Use "as-needed".`);
  const keepsPrefix = mode === 'always' || tag !== own.defaultLocale;
  return { origin: `https://${own.domain}`, ...(keepsPrefix && { keepsPrefix }) };
}

function localesOf(routing: Routing): Config['locales'] {
  const { locales, localePrefix, domains = [] } = routing;
  const prefixes = (typeof localePrefix === 'object' && localePrefix.prefixes) || {};
  // The first language of a domain is its default.
  const ordered = new Set([...domains.map((it) => it.defaultLocale), ...locales]);
  const entries = [...ordered].map((spelt) => {
    const [tag, details] = describeLocale(spelt);
    const prefix = prefixes[spelt]?.slice(1) ?? spelt;
    return [tag, { ...details, ...(prefix !== tag && { prefix }), ...domainOf(routing, spelt) }];
  });
  return Object.fromEntries(entries);
}

function pathsOf({ pathnames = {}, locales }: Routing): Config['paths'] {
  const entries = Object.entries(pathnames).flatMap(([route, given]) => {
    const own = locales
      .map((tag) => [canonicalTag(tag), typeof given === 'string' ? given : given[tag]])
      .filter(([, address]) => address && address !== route);
    return own.length ? [[route, Object.fromEntries(own)]] : [];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** `hasAddresses` is false for an app whose request config chooses the language. */
export function configOf(routing: Routing, hasAddresses: boolean): Move['config'] {
  if (typeof routing !== 'object' || !isSpelledOut({ ...routing, localeDetection: true }))
    throw new Error(
      'has routing that cannot be read without running it. Spell it out in defineRouting.',
    );
  const byMode = routing.domains ? 'redirect' : CLEAN_URLS[modeOf(routing)];
  const cleanUrls = hasAddresses ? byMode : undefined;
  const languageUrls = hasAddresses && cleanUrls !== 'prebuilt';
  const { name = 'NEXT_LOCALE', maxAge = A_YEAR, domain } = Object(routing.localeCookie);
  // One that cannot be read is off: that sends no visitor away from an address that answered.
  const detects = routing.localeDetection === undefined || routing.localeDetection === true;
  return {
    locales: localesOf(routing),
    fallback: canonicalTag(routing.defaultLocale)!,
    cookie: { name, maxAge, domain },
    languageUrls,
    cleanUrls,
    ...(languageUrls && !detects && { localeDetection: false }),
    paths: pathsOf(routing),
  };
}

/** What that config cannot say. */
export function lossesOf(routing: Routing, config: Move['config']): string[] {
  const { localeDetection, localeCookie, domains = [] } = routing;
  const hasOwner = (origin?: string) =>
    Object.values(config.locales).some((it) => it.origin === origin && !it.keepsPrefix);
  const sharing = Object.values(config.locales).find((it) => it.keepsPrefix && hasOwner(it.origin));
  const losses = [
    !isSpelledOut(localeDetection) &&
      'localeDetection is worked out by code, and is now off. To turn it on, remove it from i18n/config.json.',
    localeDetection === false &&
      !config.languageUrls &&
      "With no prefix, the cookie and the browser's language choose a page, despite localeDetection.",
    config.cleanUrls === 'prebuilt' && 'An address with a prefix, such as /de/about, is a 404.',
    localeCookie === false && config.cleanUrls && 'A switch writes a cookie, despite localeCookie.',
    domains.length > 0 &&
      'Any other host redirects to these domains, but for dev. Set SITE_URL to one of them.',
    sharing && `On ${sharing.origin}, an address with no prefix is in one language for everyone.`,
  ];
  return losses.filter((it) => typeof it === 'string');
}
