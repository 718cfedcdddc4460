import type { i18n, TFunction } from 'i18next';
import type { ElementType, ReactElement, ReactNode } from 'react';
import type { BuiltInFormat } from '../formats/built-in';
import type { Direction, Locale } from '../site/settings';

/** For each namespace and key, the values that its message needs. */
export type Keys = I18nSite extends { keys: infer Own }
  ? Own
  : Record<string, Record<string, object>>;
type ServerOnly = I18nSite extends { serverOnly: infer Names } ? Names : never;

/** The built-in formats, and those of the site's formats.ts. */
export type Format = I18nSite extends { format: infer Own } ? Own : BuiltInFormat;

type Takes = {
  [Name in keyof Format as Lowercase<Name>]: Parameters<Format[Name]>[0];
} & { datetime: Parameters<Format['date']>[0] };

/** What `{{value, name}}` takes. No value fits a misspelt name. */
export type FormatValue<Name> =
  Lowercase<Name & string> extends keyof Takes
    ? Takes[Lowercase<Name & string>]
    : { noSuchFormat: Name };

/** The name of a catalog. */
export type Namespace = keyof Keys;
/** That of a call which names none. */
export type DefaultNamespace = I18nSite extends { defaultNamespace: infer Own extends Namespace }
  ? Own
  : Namespace;
/** One namespace, or a list in which the first is the default. */
export type Namespaces<N = Namespace> = N | readonly [N, ...N[]];
/** A namespace that is not `serverOnly`. */
export type ClientNamespace = Exclude<Namespace, ServerOnly>;
/** One or more of those. */
export type ClientNamespaces = Namespaces<ClientNamespace>;

type First<N> = N extends readonly [infer Head, ...unknown[]] ? Head : N;
type Each<N> = N extends readonly (infer Item)[] ? Item : N;

// These stay opaque until N is known. Indexing `Keys` with an open N would make the type checker
// walk every key of the site.
type CatalogOf<N> = Keys extends Record<N & string, infer Found> ? Found : never;
type Prefixed<N> = N extends string ? `${N}:${keyof CatalogOf<N> & string}` : never;
type At<C, K> = K extends keyof C ? C[K] : never;

type OwnKey<N> = keyof CatalogOf<First<N>> & string;
type Below<K, P extends string> = K extends `${P}.${infer Rest}` ? Rest : never;
type Groups<K> = K extends `${infer Head}.${infer Rest}` ? Head | `${Head}.${Groups<Rest>}` : never;

/** A key of the first namespace, or `namespace:key` for any of them. With a prefix, a key below it. */
export type Key<N, P = undefined> = [P] extends [undefined]
  ? OwnKey<N> | Prefixed<Each<N>>
  : Below<OwnKey<N>, P & string>;

/** A group of keys in the first namespace. */
export type KeyPrefix<N> = Groups<OwnKey<N>>;

/** The values that a key's message needs. */
// In an app that is not `strict`, no prefix is `never`, and `undefined` counts as a string.
type Values<N, K, P = undefined> = [P] extends [undefined]
  ? K extends keyof CatalogOf<First<N>>
    ? At<CatalogOf<First<N>>, K>
    : K extends `${infer Space}:${infer Rest}`
      ? At<CatalogOf<Space>, Rest>
      : never
  : At<CatalogOf<First<N>>, `${P & string}.${K & string}`>;

type Extra = Record<string, unknown>;
type Result<V> = V extends { returnObjects: true; $list?: infer List } ? List : string;

/** The type of `t`, for a function that takes it as an argument. */
export interface Translate<N extends Namespaces, P = undefined> {
  (key: string, options: Extra & { defaultValue: string }): string;
  (key: string, defaultValue: string, options?: Extra): string;
  (key: Key<N, P>, options: Extra & { joinArrays: string }): string;
  <K extends Key<N, P>>(
    key: K,
    ...options: object extends Values<N, K, P>
      ? [(Values<N, K, P> & Extra)?]
      : [Values<N, K, P> & Extra]
  ): Result<Values<N, K, P>>;
}

type ValuesProp<V> = object extends V ? { values?: V & Extra } : { values: V & Extra };
type AsProps<V, Names> = Pick<V, Names & keyof V> & ValuesProp<Omit<V, Names & string>>;
type Child = ReactNode | Extra;

/** What react-i18next's `Trans` takes. Any other prop goes to `parent`. */
interface TransOptions {
  /** The element for each tag in the message: `{ link: <Link href="/" /> }`, or a list for `<0>`. */
  components?: Record<string, ReactElement> | readonly ReactElement[];
  children?: Child | readonly Child[];
  count?: number;
  context?: string;
  defaults?: string;
  tOptions?: Extra;
  ns?: Namespaces;
  t?: unknown;
  i18n?: i18n;
  shouldUnescape?: boolean;
  parent?: ElementType;
  className?: string;
}

/** A message's values go in `values`, though `count` and `context` may be props, and any may be a child. */
export type TransProps<K, V> = TransOptions & { i18nKey: K } & (
    | ValuesProp<V>
    | AsProps<V, 'count'>
    | AsProps<V, 'context'>
    | AsProps<V, 'count' | 'context'>
    | (({ children: readonly Child[] } | { tOptions: Extra }) & { values?: Partial<V> & Extra })
  );

/** What `Message` takes: the props of `Trans`, and the namespace. */
export type MessageProps<N, K> = { ns: N } & TransProps<K, Values<N, K>>;

/** With a message of its own to fall back on, `Trans` takes any key, or none. */
type LooseTransProps = TransOptions & { values?: Extra } & (
    | { i18nKey?: string; defaults: string }
    | { i18nKey?: undefined; children: unknown }
    | { i18nKey: string; ns: Namespaces }
  );

/** Lets react-i18next's `Trans` take our `t`. No call fits this signature, so none loses its checks. */
interface FitsReactI18next extends Pick<TFunction, '$TFunctionBrand'> {
  <Nothing extends never>(key: Nothing, ...rest: Nothing[]): Nothing;
}

/** What `createTranslation` and `useTranslation` give. */
export interface Translator<N extends Namespaces, P = undefined> {
  t: FitsReactI18next & Translate<N, P>;
  Trans: {
    <K extends Key<N, P>>(props: TransProps<K, Values<N, K, P>>): ReactNode;
    (props: LooseTransProps): ReactNode;
  };
  format: Format;
  i18n: i18n;
  locale: Locale;
  dir: Direction;
}
