import { writtenForm } from '../catalog/chain';
import type { Config } from '../settings';

const segmentsOf = (path: string) => path.split('/').filter(Boolean);

/** Fixed segments sort before `[id]`, and that before `[...rest]`, as Next tries them. */
export const bySpecificity = (a: string, b: string): number =>
  a.replace(/[[.]/g, '\uffff') < b.replace(/[[.]/g, '\uffff') ? -1 : 1;

/** A route's address in a locale. `de-CH` with none of its own has that of `de`. */
export const addressIn = (addresses: Record<string, string> = {}, locale: string) =>
  addresses[locale] ??
  Object.entries(addresses).find(
    ([tag]) => locale.startsWith(`${tag}-`) && writtenForm(tag) === writtenForm(locale),
  )?.[1];

/** A path that fits the pattern `from`, in the pattern `to`. */
export function convert(path: string, from: string, to: string): string | undefined {
  const rest = segmentsOf(path);
  const values: Record<string, string> = {};
  const fits = segmentsOf(from).every((part) => {
    const taken = rest.splice(0, part.includes('[...') ? Infinity : 1).join('/');
    // Next's rewrites ignore case, so this must too, or a guard would miss `/sv/KONTO`.
    if (part[0] !== '[')
      return [part, encodeURI(part)].some((it) => it.toLowerCase() === taken.toLowerCase());
    return (values[part] = taken) || part[1] === '[';
  });
  if (!fits || rest.length) return;
  return `/${segmentsOf(to)
    .flatMap((part) => (values[part] ?? encodeURI(part)) || [])
    .join('/')}`;
}

/** A route's path as a locale's address, or with `back` the other way. A query or hash stays. */
export function translatePath(paths: Config['paths'], locale: string, url: string, back?: boolean) {
  const pairs = Object.entries(paths ?? {})
    .map(([route, addresses]) => [route, addressIn(addresses, locale)])
    .flatMap((pair) => (pair[1] ? [back ? pair.reverse() : pair] : []))
    .sort(([a], [b]) => bySpecificity(a!, b!));
  return url.replace(
    /^[^?#]*[^?#/]/,
    (path) => pairs.map(([from, to]) => convert(path, from!, to!)).find(Boolean) ?? path,
  );
}
