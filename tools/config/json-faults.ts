import { createScanner } from 'jsonc-parser';

/** The two faults of a JSON file that a parser's own words would hide. */
export function commonJsonFault(text: string): { line: number; message: string } | undefined {
  const conflict = text.split('\n').findIndex((line) => /^(<{7}|={7}|>{7})(\s|$)/.test(line));
  if (conflict >= 0)
    return {
      line: conflict + 1,
      message:
        'has the marks of a merge conflict. Keep the lines that you want, with commas between them, and remove the marks.',
    };

  const scanner = createScanner(text, true);
  let commaLine = 0;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const sign = text[scanner.getTokenOffset()];
    if (commaLine && (sign === '}' || sign === ']'))
      return { line: commaLine, message: `has a trailing comma before "${sign}". Remove it.` };
    commaLine = sign === ',' ? scanner.getTokenStartLine() + 1 : 0;
  }
}
