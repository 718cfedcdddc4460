import type { Box, Look } from './look';

// What is wrong with a page by itself. `audit` and a site's own tests both ask this.

export interface Fault {
  severity: 'error' | 'warning';
  rule: string;
  message: string;
  /** The words that it is about. Accepting it then holds for every page. */
  text?: string;
  box?: Box;
}

export const quoted = (text: string): string =>
  JSON.stringify(text.length > 70 ? `${text.slice(0, 69)}…` : text);

/** The ways in which a message's key shows when it is not found. */
export const rawKeysOf = (ns: string, key: string): string[] =>
  [key, key.replace(/(_[a-z]+)+$/, '')].flatMap((name) => [name, `${ns}:${name}`]);

export function* faultsOfPage(
  look: Look,
  wanted: { lang: string; dir: string },
  rawKeys: Set<string>,
): Generator<Fault> {
  for (const rule of ['lang', 'dir'] as const) {
    const message = `The page has ${rule}="${look[rule]}", and not "${wanted[rule]}".`;
    if (look[rule] !== wanted[rule]) yield { severity: 'error', rule, message };
  }
  for (const { box } of look.mirroredCode) {
    const message = 'Code runs right to left. Give its <pre> dir="ltr".';
    yield { severity: 'error', rule: 'dir', message, box };
  }
  for (const { text, box } of look.texts) {
    const message = `${quoted(text)} is a raw key or placeholder.`;
    // A key such as `today` is a word too.
    const severity = /^[A-Z]?[a-z]+$/.test(text) ? 'warning' : 'error';
    if (rawKeys.has(text) || /\{\{\w|\$t\(/.test(text))
      yield { severity, rule: 'untranslated', message, text, box };
  }
}
