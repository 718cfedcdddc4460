// The inspector tells which key made a text by a mark at the text's end, written in Unicode's tag
// characters, which are invisible.

export const VIEW_COOKIE = 'i18n_view';

/** `text` marks each message. `keys` also shows its key in its place. */
export type View = 'text' | 'keys';

const TAG_BLOCK = 0xe0000;
const MARK = /\u{E0001}([\u{E0020}-\u{E007E}]+)\u{E007F}/gu;

export function mark(id: string): string {
  const codes = Array.from(encodeURIComponent(id), (letter) => TAG_BLOCK + letter.charCodeAt(0));
  return String.fromCodePoint(TAG_BLOCK + 0x01, ...codes, TAG_BLOCK + 0x7f);
}

export function marksIn(text: string): string[] {
  return Array.from(text.matchAll(MARK), ([, hidden]) => {
    const codes = Array.from(hidden!, (letter) => letter.codePointAt(0)! - TAG_BLOCK);
    return decodeURIComponent(String.fromCharCode(...codes));
  });
}
