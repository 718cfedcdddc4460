import { writtenForm } from './locale-chain';
import { createLookup, fillPattern, ignoreCase, type Lookup } from './patterns';

// `paths` in config.json: a route such as /shop/[id] has an address such as /butik/[id].

export type Paths = Record<string, Record<string, string>>;
type Direction = 'toAddress' | 'toRoute';

/** A route's address in a locale. `de-CH` with none of its own has that of `de`. */
export function addressIn(addresses: Record<string, string> = {}, locale: string) {
  const isParent = (tag: string) =>
    locale.startsWith(`${tag}-`) && writtenForm(tag) === writtenForm(locale);
  return addresses[locale] ?? addresses[Object.keys(addresses).find(isParent) ?? locale];
}

export function translatedRoutes(paths: Paths, locale: string): [route: string, address: string][] {
  return Object.entries(paths).flatMap(([route, addresses]): [string, string][] => {
    const address = addressIn(addresses, locale);
    return address ? [[route, address]] : [];
  });
}

const lookups = new WeakMap<Paths, Record<string, Lookup<string>>>();

function lookupFor(paths: Paths, locale: string, direction: Direction): Lookup<string> {
  const known = lookups.get(paths) ?? {};
  lookups.set(paths, known);
  return (known[locale + direction] ??= createLookup(
    translatedRoutes(paths, locale).map(([route, address]) =>
      direction === 'toAddress' ? [route, address] : [address, route],
    ),
    // As Next's own rewrites do, which serve these addresses where no proxy runs.
    ignoreCase,
  ));
}

/** The path of a URL, without a slash at its end: `/shop/7` in `/shop/7/?a=1`. */
const PATH = /^[^?#]*[^?#/]/;

export function translatePath(paths: Paths, locale: string, url: string, direction: Direction) {
  return url.replace(PATH, (path) => {
    const found = lookupFor(paths, locale, direction)(path);
    return found ? fillPattern(found.value, found.params) : path;
  });
}
