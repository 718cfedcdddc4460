import { stepsFrom } from '../../i18n/runtime/routing/locale-chain';
import { localeNamed, localeOfSegment } from '../../i18n/runtime/routing/addresses';
import { addressIn, type Paths } from '../../i18n/runtime/routing/paths';
import { ignoreCase, isFixed, matchPattern } from '../../i18n/runtime/routing/patterns';
import type { Config } from '../../i18n/runtime/site/settings';

/** The field, its value, and what was expected. */
export type Fault = [path: string[], found: unknown, expected: string];

function circleFrom(config: Config, path: string[]): string[] | undefined {
  for (const next of stepsFrom(config, path.at(-1)!)) {
    if (next === path[0]) return [...path, next];
    const circle = !path.includes(next) && circleFrom(config, [...path, next]);
    if (circle) return circle;
  }
}

const RESERVED = ['api', '_next', 'auto-generated'];

const paramsOf = (pattern: string) => String(pattern.match(/\[.*?\]+/g)?.sort() ?? []);
const shapeOf = (pattern: string) => pattern.toLowerCase().replace(/\[+(\.*)[^/]*/g, '[$1]');

/** Which routes answer at each shape of address in a language. */
function routesByShape(paths: Paths, routes: string[], tag: string): Map<string, Set<string>> {
  const byShape = new Map<string, Set<string>>();
  for (const route of routes) {
    // A route's own path counts even if that is translated, since it redirects.
    for (const shape of [route, addressIn(paths[route], tag) ?? route].map(shapeOf))
      byShape.set(shape, (byShape.get(shape) ?? new Set()).add(route));
  }
  return byShape;
}

/** Gives the other route that an address would take visitors from, if there is one. */
function rivalFinder(paths: Paths, routes: string[], tag: string) {
  const byShape = routesByShape(paths, routes, tag);
  const untranslated = routes.filter((route) => !addressIn(paths[route], tag));
  return (route: string, address: string): string | undefined => {
    const sameShape = [...byShape.get(shapeOf(address))!].find((other) => other !== route);
    if (sameShape || isFixed(address)) return sameShape;
    // `/[slug]` would also take the address of /about.
    return untranslated.find(
      (other) =>
        matchPattern(address, other, ignoreCase) && !matchPattern(route, other, ignoreCase),
    );
  };
}

/** `pages` are the routes of app/, if they are known. */
export function* pathFaults(config: Config, pages: string[] = []): Generator<Fault> {
  const { paths = {}, locales } = config;
  const routes = [...new Set([...Object.keys(paths), ...pages])];
  const finders: Record<string, ReturnType<typeof rivalFinder>> = {};
  for (const [route, addresses] of Object.entries(paths)) {
    for (const [tag, address] of Object.entries(addresses)) {
      const fault = (expected: string): Fault => [['paths', route, tag], address, expected];
      if (!(tag in locales)) {
        yield fault(`expected ${tag} to be one of the locales`);
        continue;
      }
      const rival = (finders[tag] ??= rivalFinder(paths, routes, tag))(route, address);
      const first = address.split('/')[1]!;
      if (paramsOf(route) !== paramsOf(address)) yield fault(`expected the parameters of ${route}`);
      else if (rival) yield fault(`expected an address of its own, but ${rival} has it too`);
      else if (RESERVED.includes(first) || localeOfSegment({ ...config, basePath: '' }, first))
        yield fault('expected another first segment, as this one is taken');
    }
  }
}

function* originFaults({ locales, languageUrls }: Config): Generator<Fault> {
  const owners = new Map<string, string>();
  for (const [tag, { origin, keepsPrefix }] of Object.entries(locales)) {
    if (keepsPrefix && !origin)
      yield [['locales', tag, 'keepsPrefix'], keepsPrefix, 'expected "origin" beside it'];
    if (!origin) continue;
    const [at, host] = [['locales', tag, 'origin'], origin.split('//')[1]!];
    if (!languageUrls) yield [at, origin, 'expected "languageUrls": true beside it'];
    if (keepsPrefix) continue;
    const cure = 'To share it, add "keepsPrefix": true';
    if (owners.has(host))
      yield [at, origin, `expected a domain of its own, but ${owners.get(host)} has it. ${cure}`];
    owners.set(host, tag);
  }
}

/** `routes` are those of the site, if they are known. */
export function* prefixFaults(
  { locales, languageUrls }: Config,
  routes: string[] = [],
): Generator<Fault> {
  const owners = new Map<string, string>();
  for (const [tag, { prefix }] of Object.entries(locales)) {
    if (!prefix) continue;
    const fault = (expected: string): Fault => [['locales', tag, 'prefix'], prefix, expected];
    const owner = owners.get(prefix) ?? localeNamed(locales, prefix) ?? tag;
    const route = routes.find((it) => it.split('/')[1]!.toLowerCase() === prefix);
    if (!languageUrls) yield fault('expected "languageUrls": true beside it');
    if (owner !== tag) yield fault(`expected a name of its own, but ${owner} has it`);
    if (route || RESERVED.includes(prefix))
      yield fault(`expected another name, as ${route ?? `/${prefix}`} is taken`);
    owners.set(prefix, tag);
  }
}

function* cleanUrlFaults(config: Config): Generator<Fault> {
  const { cleanUrls, languageUrls, localeDetection, locales, fallback } = config;
  const fault = (expected: string): Fault => [['cleanUrls'], cleanUrls, expected];
  const redirects = cleanUrls === 'default' || cleanUrls === 'redirect';
  if (redirects && !languageUrls) yield fault('expected "languageUrls": true beside it');
  if (localeDetection === false && !redirects)
    yield [['localeDetection'], false, 'expected "cleanUrls": "redirect" or "default" beside it'];
  if (cleanUrls === 'default' && locales[fallback]?.origin)
    yield fault(`expected no "origin" for ${fallback}, which has no prefix on that domain anyway`);
  if (cleanUrls === 'prebuilt' && languageUrls)
    yield fault(
      'expected "languageUrls": false beside it, as a prebuilt page has one kind of link',
    );
}

/** The faults that lie between fields, which no one field's schema can see. */
export function* configFaults(config: Config): Generator<Fault> {
  const tags = Object.keys(config.locales);
  const oneOfThem = `expected one of the locales (${tags.join(', ')})`;
  if (!tags.includes(config.fallback)) yield [['fallback'], config.fallback, oneOfThem];

  yield* pathFaults(config);
  yield* originFaults(config);
  yield* prefixFaults(config);
  yield* cleanUrlFaults(config);
  for (const ns of config.publicCatalogs?.filter((it) => config.serverOnly?.includes(it)) ?? [])
    yield [['publicCatalogs'], ns, 'expected a namespace that "serverOnly" does not list'];
  if (config.serverOnly?.length && config.messages?.startsWith('public/'))
    yield [['messages'], config.messages, 'expected no public folder beside "serverOnly"'];

  for (const [tag, { fallback }] of Object.entries(config.locales)) {
    if (!fallback) continue;
    const at = ['locales', tag, 'fallback'];
    const known = tags.includes(fallback) || fallback === config.source;
    const circle = known && circleFrom(config, [tag]);
    if (!known) yield [at, fallback, oneOfThem];
    if (circle) yield [at, fallback, `expected no circle, but ${circle.join(' falls back to ')}`];
  }
}
