const DIGIT = /\p{Nd}/u;

/** Digits of any script as 0–9, full-width characters as plain ones, and no invisible marks. */
export function plainCharacters(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, (digit) => {
      // Unicode keeps each script's digits in a run that starts at zero.
      let zero = digit.codePointAt(0)!;
      while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
      return String((digit.codePointAt(0)! - zero) % 10);
    })
    .trim();
}
