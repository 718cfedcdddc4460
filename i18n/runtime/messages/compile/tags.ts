import { restore } from '../escape';
import type { Part } from '../tree';

/** `<b>`, `</b>` or `<br/>`. It has no attributes, so a translation can never set an `href`. */
const TAG = /(<\/?[\w-]+ ?\/?>)/;
const OPENING_TAG = /^<([\w-]+) ?(\/?)>$/;

/** Where the tag that opens at `start` closes, or -1. */
function closingOf(tokens: string[], start: number, name: string): number {
  let depth = 0;
  for (let at = start; at < tokens.length; at++) {
    if (tokens[at] === tokens[start]) depth++;
    if (tokens[at] === `</${name}>`) depth--;
    if (depth === 0) return at;
  }
  return -1;
}

/** Text as parts. What escape.ts has protected comes back, and stays marked as no markup. */
export const literal = (text: string): Part[] =>
  restore(text) === text ? [text] : [['text', restore(text)]];

/** A message's tags as a tree. A tag that is never closed, or never opened, stays text. */
export function compileTags(message: string, compileText = literal): Part[] {
  function toParts(tokens: string[]): Part[] {
    const parts: Part[] = [];
    let text = '';
    function add(...tags: Part[]) {
      parts.push(...(text ? compileText(text) : []), ...tags);
      text = '';
    }
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at]!;
      const [, name = '', slash] = OPENING_TAG.exec(token) ?? [];
      const isEmpty = slash || name === 'br';
      const end = name && !isEmpty ? closingOf(tokens, at, name) : -1;
      // `<br>` is whole by itself, so the second half of `<br></br>` is a tag with no name.
      if (isEmpty || /^<\/br ?>$/.test(token)) add(['tag', name, [], [token, '']]);
      else if (end < 0) text += token;
      else {
        const inside = toParts(tokens.slice(at + 1, end));
        const isUsual = token === `<${name}>`;
        add(isUsual ? ['tag', name, inside] : ['tag', name, inside, [token, tokens[end]!]]);
        at = end;
      }
    }
    add();
    return parts;
  }
  return toParts(message.split(TAG));
}
