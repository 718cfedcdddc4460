import { config, findLocale } from '../site/settings';
import { hrefFor } from '../site/urls';

type Value = string | number | boolean;

export type Href =
  | string
  | {
      pathname?: string;
      params?: Record<string, Value | Value[]>;
      query?: Record<string, Value | Value[] | null | undefined>;
      hash?: string;
    };

/** `{ pathname: '/shop/[id]', params: { id: 7 } }` is `/shop/7`. */
export function pathOf(href: Href): string {
  if (typeof href === 'string') return href;
  const { pathname = '', params = {}, query = {}, hash = '' } = href;
  const path = pathname.replace(/\/\[+(?:\.{3})?([^\]]+)\]+/g, (_, name: string) =>
    [params[name] ?? []].flat().reduce<string>((all, it) => `${all}/${encodeURIComponent(it)}`, ''),
  );
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    [value ?? []].flat().map((it) => [name, String(it)]),
  );
  const search = pairs.length ? `?${new URLSearchParams(pairs)}` : '';
  return (path || (pathname && '/')) + search + hash.replace(/^(?=[^#])/, '#');
}

export function getPathname({ href, locale }: { href: Href; locale: string }): string {
  return config.languageUrls ? hrefFor(pathOf(href), findLocale(locale)) : pathOf(href);
}
