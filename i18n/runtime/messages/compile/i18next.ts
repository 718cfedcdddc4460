import type { Message, Part } from '../tree';
import { compileFormats } from './format';
import { compileTags, literal } from './tags';

// i18next's syntax, read in i18next's order: first the values, then what is nested, and last the tags.
// What one step has read waits in a list, and leaves its number in the text, between two NULs.

const HAS_MARKUP = /\{\{|\$t\(|<|\\u00/;

/** A NUL, a placeholder with what it holds, or the rest of a line that has no end for one. */
const PLACEHOLDER = /\0|\{\{(.+?)\}\}|\{\{[^\0\n]*/g;

const QUOTED_OR_PLAIN = `[^()"']|"[^"]*"|'[^']*'`;
/** `$t(…)`, which may hold quoted text and one level of brackets. */
const NESTING = new RegExp(
  `\\$t\\(((?:${QUOTED_OR_PLAIN}|\\((?:${QUOTED_OR_PLAIN})*\\))*)\\)`,
  'g',
);

function splitAtComma(text: string): [before: string, after?: string] {
  const comma = text.indexOf(',');
  return comma < 0 ? [text] : [text.slice(0, comma), text.slice(comma + 1)];
}

/** i18next takes options in single quotes too. */
function withDoubleQuotes(json: string): string {
  const [single, double] = ["'", '"'].map((quote) => json.split(quote).length - 1);
  const isSingle = double ? double % 2 === 1 : single! % 2 === 0;
  return isSingle ? json.replaceAll("'", '"') : json;
}

export function compileI18next(text: string, locale: string): Message {
  if (!HAS_MARKUP.test(text)) return text;
  const waiting: Part[][] = [];
  const putAside = (parts: Part[]) => `\0${waiting.push(parts) - 1}\0`;
  const partsOf = (piece: string): Part[] =>
    piece.split('\0').flatMap((it, at) => (at % 2 ? waiting[Number(it)]! : it ? literal(it) : []));

  function placeholder(whole: string, inside?: string): string {
    if (whole === '\0') return putAside([whole]);
    // No value has such a name, so i18next leaves it for the later steps.
    if (!inside || HAS_MARKUP.test(inside.replaceAll('{', ''))) return whole.replaceAll('\0', '');
    const [name, formats] = splitAtComma(inside);
    if (formats === undefined) return putAside([['value', name]]);
    return putAside(compileFormats(locale, name.trim(), formats));
  }

  function nesting(_: string, inside: string): string {
    const [key, rest = ''] = splitAtComma(inside);
    const hasOptions = rest.trimStart().startsWith('{');
    const end = hasOptions ? rest.lastIndexOf('}') + 1 : 0;
    const options = withDoubleQuotes(rest.slice(0, end).trim());
    const keyParts = partsOf(key.trim());
    const nested: Part = options ? ['nest', keyParts, partsOf(options)] : ['nest', keyParts];
    return putAside(compileFormats(locale, key.trim(), rest.slice(end), [nested]));
  }

  const parts = compileTags(
    text.replace(PLACEHOLDER, placeholder).replace(NESTING, nesting),
    partsOf,
  );
  return parts.every((it) => typeof it === 'string') ? parts.join('') : parts;
}
