import { config, findLocale } from '../site/settings';
import { hrefFor, localizePath } from '../site/urls';

type Value = string | number | boolean;

export type Href =
  | string
  | {
      protocol?: string;
      host?: string;
      pathname?: string;
      /** What `useParams` gives must not fit: apps pass it under a comment that expects a type error. */
      params?: Record<string, Value | Value[]>;
      query?: Record<string, Value | Value[] | null | undefined>;
      search?: string;
      hash?: string;
    };

/** `/[id]`, `/[...rest]` or `/[[...rest]]`: the slash, and the name. */
const PARAM = /(\/?)\[+(?:\.{3})?([^\]]+)\]+/g;

/** What `useParams` gives is encoded already. */
const encodeOnce = (value: Value) => encodeURIComponent(value).replace(/%25(?=[\dA-F]{2})/gi, '%');

/** `text` with `sign` before it, unless it is empty or has that already. */
const after = (sign: string, text = '') => (!text || text.startsWith(sign) ? text : sign + text);

/** `{ pathname: '/shop/[id]', params: { id: 7 } }` is `/shop/7`. */
export function pathOf(href: Href): string {
  if (typeof href === 'string') return href;
  const { protocol = '', host, pathname = '', params = {}, query = {}, search, hash } = href;
  const origin = host ? `${protocol.replace(/\w$/, '$&:')}//${host}` : '';
  const path = pathname.replace(PARAM, (_, slash: string, name: string) => {
    const value = [params[name] ?? []].flat().map(encodeOnce).join('/');
    return value && slash + value;
  });
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    [value ?? []].flat().map((it) => [name, String(it)]),
  );
  const rest = after('?', search ?? String(new URLSearchParams(pairs))) + after('#', hash);
  return origin + (path || (pathname && '/')) + rest;
}

export interface Target {
  href: Href;
  locale: string;
  /** Names even the language that has no prefix, which a saved choice then cannot overrule. */
  forcePrefix?: boolean;
}

/** As a language URL with its prefix, if the site has such URLs. */
export const prefixed = ({ href, locale }: Target): string =>
  config.languageUrls ? localizePath(pathOf(href), findLocale(locale)) : pathOf(href);

/** As a page in that language would link to it. With no language, that is with its domain. */
export function addressFrom(to: Target, from: string | undefined): string {
  const keepsAsItIs = to.forcePrefix || !config.languageUrls;
  return keepsAsItIs ? prefixed(to) : hrefFor(prefixed(to), findLocale(from));
}

export const getPathname = (to: Target): string => addressFrom(to, to.locale);
