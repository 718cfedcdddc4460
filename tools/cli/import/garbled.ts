import type { Row } from '../formats/format';
import type { Unit } from '../store/units';

const DAMAGE = /\uFFFD|\?{3}|^#(NAME\?|VALUE!|REF!|ERROR!)$/;
// A question mark where no question ends, or where no word stands before it.
const STRAY_MARK = /\?(?=[\p{L}?])|^[^\p{L}\d}>)]*\?|\p{L}\?(?= \p{Ll})/gu;

/** Whether `text` is `old` with some letters beyond ASCII replaced by a character that fits `by`. */
function hasLostLetters(old: string, text: string, by: RegExp): boolean {
  const [before, after] = [old.normalize().split(''), text.split('')];
  const isSame = (letter: string, at: number) =>
    letter === after[at] || (letter > '\x7f' && by.test(after[at]!));
  return before.length === after.length && before.every(isSame);
}

/** Why a changed text looks like the work of a code page or a spreadsheet, if it does. */
export function garbled(
  text: string,
  { narrow }: Row,
  unit: Pick<Unit, 'source' | 'text'>,
): string | undefined {
  const marks = (it: string) => it.match(STRAY_MARK)?.length ?? 0;
  const isGarbled =
    (DAMAGE.test(text) && !DAMAGE.test(unit.source)) ||
    // Windows also writes `l` for `ł`.
    (narrow !== undefined && hasLostLetters(unit.text, text, narrow ? /[?a-z]/i : /\?/)) ||
    (narrow && marks(text) > Math.max(marks(unit.source), marks(unit.text)));
  if (isGarbled)
    return 'was garbled on its way: a code page or a spreadsheet has lost its letters. Have the file saved as "CSV UTF-8".';
}
