import type { IntlKind, IntlOptions } from '../formats/intl';

// The one form of a message. The server compiles both syntaxes to it (compile/), and one walker renders
// it on either side (translate/render.ts). It is plain JSON, and a message with no markup is a string.
//
//   "Hi <b>{{name}}</b>"                    ['Hi ', ['tag', 'b', [['value', 'name']]]]
//   "{n, plural, one {a day} other {days}}"  [['cardinal', 'n', { one: ['a day'], other: ['days'] }]]
//
// i18next's `_one` and `_female` stay endings of keys, and do not become choices: `reply_female` is also
// a key of its own, so a choice would send it twice.

export type Message = string | Part[];

export type Part =
  | string
  | Text
  | Tag
  | [kind: 'value', name: string]
  /** With `input`, it formats that text in place of the value, as the second of two formats does. */
  | [kind: 'format', name: string, format: ValueFormat, input?: Part[]]
  /** `$t(key, options)`. The options are JSON, once their values are filled in. */
  | [kind: 'nest', key: Part[], options?: Part[]]
  | [kind: 'select' | 'cardinal' | 'ordinal', name: string, cases: Cases, offset?: number]
  /** The whole message of a key that holds other keys. */
  | [kind: 'group' | 'list', members: string[]];

/** A value, or text that must not be read as markup again. */
export type Text = [kind: 'text', value: unknown];

/** `written` is its two ends, unless they are `<name>` and `</name>`. */
export type Tag = [kind: 'tag', name: string, inside: Part[], written?: [string, string]];

export interface Cases {
  [name: string]: Part[];
}

export interface ValueFormat {
  /** The class of `Intl` that does it. */
  kind?: IntlKind;
  /** Or else the name that it has in the site's formats.ts. */
  name?: string;
  /** The options that the format always has. */
  fixed?: IntlOptions;
  /** The name of the ICU style that those came from. */
  style?: string;
  /** What the message gives it. */
  argument?: IntlOptions | string;
  /** Whether it also takes options from the call's values, as i18next's own formats do. */
  readsCall?: boolean;
  /** For ICU's `scale` and `offset`. */
  times?: number;
  minus?: number;
}

/** One namespace, compiled for one locale. */
export interface Catalog {
  /** Changes when the text does. */
  version: string;
  /** By language, best first, and then by whole key. Text that falls back stays under its language. */
  layers: Record<string, Record<string, Message>>;
  /** What i18next reads in place of each message that is a tree. Only a page with i18next is sent it. */
  sources?: Record<string, Record<string, string>>;
  isIcu?: boolean;
  /** Whether some message calls a format by its name. */
  needsFormats?: boolean;
  /** Whether `_other` stands in for a form that a plural lacks, as from i18next 27 on. */
  triesOther?: boolean;
  /** If a page has sent just a part of it: the ids of the modules that this part is for. */
  modules?: string[];
  /** In a browser: what a layout around that page has sent of the same namespace. */
  outer?: Catalog;
}
