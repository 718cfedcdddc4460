import type { Unit } from '../units';

/** One string, as a translator's file has it. */
export interface Row {
  ns?: string;
  key: string;
  text: string;
  /** The source text that the translator saw. */
  source?: string;
  note?: string;
  /** Why a changed text must not be taken, if it must not. */
  refusal?: string;
  /** True if the file cannot say `{{price, currency}}`, only `{{price}}`. */
  bare?: boolean;
  /** For an ICU message: the same as strings of a namespace that is not ICU. */
  inI18next?: () => Row[];
}

export interface Export {
  sourceLocale: string;
  locale: string;
  units: Unit[];
}

export interface Parsed {
  /** The language that the file says it is in. */
  locale?: string;
  /** Plural forms depend on the locale, which the command may know better than the file. */
  rows(locale: string, namespaces: string[]): Row[];
}

export interface Format {
  write(contents: Export): string;
  read(text: string): Parsed;
}

/** Splits `namespace:key`, but only after a real namespace: a key may be a sentence with a colon. */
export function splitId(id: string, namespaces: string[]): { ns?: string; key: string } {
  const ns = id.slice(0, Math.max(id.indexOf(':'), 0));
  return namespaces.includes(ns) ? { ns, key: id.slice(ns.length + 1) } : { key: id };
}
