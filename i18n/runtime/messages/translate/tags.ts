/** A piece of a message: text, or a tag with what stands inside it. */
export type Piece = string | { name: string; inside: Piece[] };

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

function toPieces(tokens: string[]): Piece[] {
  const pieces: Piece[] = [];
  let text = '';
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!;
    // `<br>` is whole by itself, so the second half of `<br></br>` says nothing.
    if (/^<\/br ?>$/.test(token)) continue;
    const [, name, slash] = OPENING_TAG.exec(token) ?? [];
    const isEmpty = slash || name === 'br';
    const end = name ? (isEmpty ? at : closingOf(tokens, at, name)) : -1;
    if (end < 0) {
      text += token;
      continue;
    }
    if (text) pieces.push(text);
    pieces.push({ name: name!, inside: toPieces(tokens.slice(at + 1, end)) });
    text = '';
    at = end;
  }
  return text ? [...pieces, text] : pieces;
}

/** A message as a tree. A tag that is never closed, or never opened, stays text. */
export const parseTags = (message: string): Piece[] => toPieces(message.split(TAG));
