import type { i18n } from 'i18next';
import type { ReactElement, ReactNode } from 'react';
import type { Format } from './formats';
import type { Messages } from './catalog/messages';
import type { Direction, Locale } from './settings';
import type { Keys } from './types.generated';

/** One namespace, ready for one locale. */
export interface Catalog {
  /** Changes when the text does. */
  version: string;
  /** By language, best first: the locale's own strings, then the ones that it falls back to. */
  layers: Record<string, Messages>;
}

/** What the server decided for this page. */
export interface LocaleState {
  locale: Locale;
  /** Set on a language URL. */
  urlLocale?: Locale;
  /** The choice that the server found in the cookie. */
  saved?: Locale;
  /** Names the bundled catalogs, for the ones that load on demand. */
  revision?: string;
  /** Whether a live source may have newer text than the bundle. */
  live?: boolean;
}

export type Namespace = keyof Keys;
export type Namespaces = Namespace | readonly [Namespace, ...Namespace[]];

/** What `{{value, name}}` takes. */
export type FormatValue<Name> = Name extends keyof Format ? Parameters<Format[Name]>[0] : unknown;

type First<N> = N extends readonly [infer Head, ...unknown[]] ? Head : N;
type Each<N> = N extends readonly (infer Item)[] ? Item : N;

// These stay opaque until N is known. Indexing `Keys` with an open N would make the type checker
// walk every key of the site.
type CatalogOf<N> = Keys extends Record<N & string, infer Found> ? Found : never;
type Prefixed<N> = N extends string ? `${N}:${keyof CatalogOf<N> & string}` : never;
type At<C, K> = K extends keyof C ? C[K] : never;

/** A key of the first namespace, or `namespace:key` for any of them. */
export type Key<N> = (keyof CatalogOf<First<N>> & string) | Prefixed<Each<N>>;

/** The values that a key's message needs. */
type Values<N, K> = K extends keyof CatalogOf<First<N>>
  ? At<CatalogOf<First<N>>, K>
  : K extends `${infer Space}:${infer Rest}`
    ? At<CatalogOf<Space>, Rest>
    : never;

type Extra = Record<string, unknown>;
type Result<V> = V extends { returnObjects: true; $list?: infer List } ? List : string;

export interface Translate<N extends Namespaces> {
  (key: string, options: Extra & { defaultValue: string }): string;
  (key: string, defaultValue: string, options?: Extra): string;
  <K extends Key<N>>(
    key: K,
    ...options: object extends Values<N, K> ? [Values<N, K>?] : [Values<N, K> & Extra]
  ): Result<Values<N, K>>;
}

export type TransProps<K, V> = {
  i18nKey: K;
  /** The element for each tag in the message: `{ link: <Link href="/" /> }`. */
  components?: Record<string, ReactElement>;
} & (object extends V ? { values?: V & Extra } : { values: V & Extra });

export interface Translator<N extends Namespaces> {
  t: Translate<N>;
  Trans: <K extends Key<N>>(props: TransProps<K, Values<N, K>>) => ReactNode;
  format: Format;
  i18n: i18n;
  locale: Locale;
  dir: Direction;
}
