import { isModule, parseSource } from '../../source/parse';

/** A module's syntax and comments, without its layout and its kind of quotes. */
function meaningOf(name: string, text: string): string {
  const { program, comments } = parseSource(name, text);
  const isBlank = (it: { type?: string; value?: string }) =>
    it?.type === 'JSXText' && !it.value!.trim();
  return JSON.stringify([program, comments], (key, value) => {
    if (key === 'start' || key === 'end' || key === 'raw') return undefined;
    if (typeof value === 'bigint' || value instanceof RegExp) return String(value);
    return Array.isArray(value) ? value.filter((it) => !isBlank(it)) : value;
  });
}

/** Whether two texts differ at most as a formatter would make them. */
export function isSameCode(name: string, a: string, b: string): boolean {
  if (a === b) return true;
  try {
    if (name.endsWith('.json'))
      return JSON.stringify(JSON.parse(a)) === JSON.stringify(JSON.parse(b));
    return isModule(name) && meaningOf(name, a) === meaningOf(name, b);
  } catch {
    return false;
  }
}
