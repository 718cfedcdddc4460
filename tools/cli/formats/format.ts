import type { PluralForm } from '../../../i18n/runtime/messages/plurals';
import { splitKey } from '../../../i18n/runtime/messages/syntax';
import { noteFor, type Unit } from '../store/units';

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
  /** True if `refusal` holds for the source text too. */
  unreadable?: boolean;
  /** gettext's context, in another tool's file. */
  context?: string;
  /** What else may be the key: a gettext location or context. It counts if the source agrees. */
  aliases?: string[];
  /** For a form of a gettext plural, which `source` finds as a whole. */
  form?: PluralForm;
  /** Rows that share this are one message in the file, and come in together or not at all. */
  message?: object;
  /** What the reader should know if it comes in. */
  remark?: string;
  /** Marked as not translated, or as awaiting review. Editors also leave such marks by mistake. */
  mark?: 'untranslated' | 'review';
  /** True if `refusal` is only that it still awaits review. */
  isFuzzy?: boolean;
  /** `approved`: a reviewer says so. `unmarked`: not fuzzy, in PO. `finished`: only a translator says so. */
  review?: 'approved' | 'unmarked' | 'finished';
  /** True if the file's encoding cannot hold every letter. */
  narrow?: boolean;
  /** True if the file cannot say `{{price, currency}}`, only `{{price}}`. */
  bare?: boolean;
  /** For an ICU message: the same as strings of a namespace that is not ICU. */
  inI18next?: (isSource: boolean) => Row[];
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
  /** `encoding` is the one that the file was in, if that is not UTF-8 with no mark. */
  read(text: string, encoding?: string): Parsed;
}

/** Splits `namespace:key`, but only after a real namespace: a key may be a sentence with a colon. */
export function splitId(id: string, namespaces: string[]): { ns?: string; key: string } {
  const [ns = '', key] = splitKey(id);
  return namespaces.includes(ns) ? { ns, key } : { key: id };
}

// Converters between XLIFF and PO drop namespaces, contexts and the language, but keep notes. So a
// note's last line names its string, as in `id: sv/home:title`.

export const asOneWord = (text: string): string =>
  text.replace(/[%\s\p{C}]/gu, (it) => encodeURIComponent(it.toWellFormed()));

const MACHINE_MADE = 'Needs review: machine-made.';

/** Why a translation needs review, if it does. */
export function reviewNote({ machine, outdated, review }: Unit): string {
  const reasons = [
    machine && MACHINE_MADE,
    outdated && 'Needs review: outdated.',
    review && 'Needs review: marked as not finished.',
  ];
  return reasons.filter(Boolean).join(' ');
}

export const noteWithReview = (unit: Unit, locale: string): string =>
  `${reviewNote(unit)} ${noteFor(unit, locale)}`.trim();

export const saysMachineMade = (note = ''): boolean => note.includes(MACHINE_MADE);

/** Whether it is we who asked for a review, when we exported the file. */
export const saysNeedsReview = (note = ''): boolean => note.includes('Needs review: ');

export const noteWithId = (unit: Unit, locale: string): string =>
  `${noteWithReview(unit, locale)}\nid: ${asOneWord(`${locale}/${unit.ns}:${unit.key}`)}`.trim();

export function readNote(text = ''): {
  note: string;
  locale?: string;
  id?: { ns: string; key: string };
} {
  const [line, locale, ns, key] = /^id: ([\w-]+)\/([^:\s]+):(\S+)$/m.exec(text) ?? [];
  if (!line) return { note: text };
  try {
    const id = { ns: decodeURIComponent(ns!), key: decodeURIComponent(key!) };
    return { note: text.replace(line, '').trim(), locale, id };
  } catch {
    return { note: text };
  }
}

// gettext wants a text and its translation to agree on a first and last newline. Where they do not,
// an invisible word joiner stands outside it.

export function guardNewlines(text: string, other: string): string {
  const [starts, ends] = [/^\u2060*\n/, /\n\u2060*$/].map(
    (edge) =>
      edge.test(text) &&
      (!edge.test(other) || edge.exec(text)![0] !== '\n' || edge.exec(other)![0] !== '\n'),
  );
  return (starts ? '\u2060' : '') + text + (ends ? '\u2060' : '');
}

export const unguardNewlines = (text: string): string =>
  text.replace(/^\u2060(?=\u2060*\n)/, '').replace(/(?<=\n\u2060*)\u2060$/, '');
