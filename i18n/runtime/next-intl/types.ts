import type { ReactNode } from 'react';

/** An app types its locales and its keys by adding `Locale` and `Messages` to this. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is there to be augmented
export interface AppConfig {}

export type Locale = AppConfig extends { Locale: infer Own extends string } ? Own : string;
export type Messages = AppConfig extends { Messages: infer Own } ? Own : Record<string, Raw>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as the apps that read it expect
type Raw = any;

export interface AbstractIntlMessages {
  [key: string]: AbstractIntlMessages | string;
}

/** The path of every message and group, such as `shop` and `shop.title`. */
export type NestedKeyOf<Group> = Group extends readonly unknown[]
  ? string
  : Group extends object
    ? string extends keyof Group
      ? string
      : {
          [Name in keyof Group & string]: Name | `${Name}.${NestedKeyOf<Group[Name]>}`;
        }[keyof Group & string]
    : never;

/** What stands at a path. */
export type NestedValueOf<Group, Path extends string> = Path extends keyof Group
  ? Group[Path]
  : Path extends `${infer First extends keyof Group & string}.${infer Rest}`
    ? NestedValueOf<Group[First], Rest>
    : never;

/** Those of the paths that lead to a message. */
export type MessageKeys<Group, Paths extends string> = string extends Paths
  ? string
  : { [Path in Paths]: NestedValueOf<Group, Path> extends string ? Path : never }[Paths];

/** Those of the paths that lead to a group. */
export type NamespaceKeys<Group, Paths extends string> = string extends Paths
  ? string
  : { [Path in Paths]: [NestedValueOf<Group, Path>] extends [string] ? never : Path }[Paths];

/** What next-intl calls a namespace. */
export type Prefix = NamespaceKeys<Messages, NestedKeyOf<Messages>>;

type GroupAt<P extends string> = [P] extends [never] ? Messages : NestedValueOf<Messages, P>;
type KeyIn<P extends string> = string extends Prefix ? string : NestedKeyOf<GroupAt<P>>;

export type TranslationValues = Record<string, unknown>;
type WithTags<Chunks, Result> = Record<
  string,
  ((chunks: Chunks) => Result) | ReactNode | Date | boolean
>;
export type RichTranslationValues = WithTags<ReactNode, ReactNode>;
export type MarkupTranslationValues = WithTags<string, string>;

export interface Translator<P extends string = never> {
  (key: KeyIn<P>, values?: TranslationValues, formats?: Formats): string;
  rich(key: KeyIn<P>, values?: RichTranslationValues, formats?: Formats): ReactNode;
  markup(key: KeyIn<P>, values?: MarkupTranslationValues, formats?: Formats): string;
  raw(key: KeyIn<P>): Raw;
  has(key: KeyIn<P>): boolean;
}

/** Styles by name. */
export interface Formats {
  number?: Record<string, Intl.NumberFormatOptions>;
  dateTime?: Record<string, Intl.DateTimeFormatOptions>;
  list?: Record<string, Intl.ListFormatOptions>;
  displayName?: Record<string, Intl.DisplayNamesOptions>;
}

/** What an app's request config, or a provider, may say beside the language. */
export interface Settings {
  timeZone?: string;
  now?: Date;
  formats?: Formats;
}

export type LocalePrefixMode = 'always' | 'as-needed' | 'never';
