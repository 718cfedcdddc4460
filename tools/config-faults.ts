import { stepsFrom } from '../i18n/catalog/chain';
import { addressIn, convert } from '../i18n/routing/paths';
import type { Config } from '../i18n/settings';

/** The field, its value, and what was expected. */
export type Fault = [path: string[], found: unknown, expected: string];

function circleFrom(config: Config, path: string[]): string[] | undefined {
  for (const next of stepsFrom(config, path.at(-1)!)) {
    if (next === path[0]) return [...path, next];
    const circle = !path.includes(next) && circleFrom(config, [...path, next]);
    if (circle) return circle;
  }
}

const paramsOf = (pattern: string) => String(pattern.match(/\[.*?\]+/g)?.sort() ?? []);
const shapeOf = (pattern: string) => pattern.toLowerCase().replace(/\[+(\.*)[^/]*/g, '[$1]');

/** `routes` are those of app/, if they are known. */
export function* pathFaults(
  { paths = {}, locales }: Config,
  routes: string[] = [],
): Generator<Fault> {
  for (const [route, addresses] of Object.entries(paths)) {
    for (const [tag, address] of Object.entries(addresses)) {
      const fault = (expected: string): Fault => [['paths', route, tag], address, expected];
      const clashes = (other: string) =>
        other !== route &&
        // Another route's own path counts even if that is translated, since it redirects.
        [other, addressIn(paths[other], tag) ?? other].some(
          (it) => shapeOf(it) === shapeOf(address),
        );
      // `/[slug]` would also take the address of /about, unless that has a translation.
      const swallows = (other: string) =>
        !addressIn(paths[other], tag) &&
        convert(other, address, '/') &&
        !convert(other, route, '/');
      const rival = [...Object.keys(paths), ...routes].find((it) => clashes(it) || swallows(it));

      if (!(tag in locales)) yield fault(`expected ${tag} to be one of the locales`);
      else if (paramsOf(route) !== paramsOf(address))
        yield fault(`expected the parameters of ${route}`);
      else if (rival) yield fault(`expected an address of its own, but ${rival} has it too`);
      else if (/^\/(api|_next)(\/|$)/.test(address) || address.split('/')[1]! in locales)
        yield fault('expected another first segment, as this one is taken');
    }
  }
}

function* originFaults({ locales, languageUrls }: Config): Generator<Fault> {
  const hosts = new Map<string, string>();
  for (const [tag, { origin }] of Object.entries(locales)) {
    if (!origin) continue;
    const [at, host] = [['locales', tag, 'origin'], origin.split('//')[1]!];
    if (!languageUrls) yield [at, origin, 'expected "languageUrls": true beside it'];
    if (hosts.has(host))
      yield [at, origin, `expected a domain of its own, but ${hosts.get(host)} has it`];
    hosts.set(host, tag);
  }
}

/** The faults that lie between fields, which no one field's schema can see. */
export function* configFaults(config: Config): Generator<Fault> {
  const tags = Object.keys(config.locales);
  const oneOfThem = `expected one of the locales (${tags.join(', ')})`;
  if (!tags.includes(config.fallback)) yield [['fallback'], config.fallback, oneOfThem];

  yield* pathFaults(config);
  yield* originFaults(config);

  for (const [tag, { fallback }] of Object.entries(config.locales)) {
    if (!fallback) continue;
    const at = ['locales', tag, 'fallback'];
    const known = tags.includes(fallback) || fallback === config.source;
    const circle = known && circleFrom(config, [tag]);
    if (!known) yield [at, fallback, oneOfThem];
    if (circle) yield [at, fallback, `expected no circle, but ${circle.join(' falls back to ')}`];
  }
}
