import { DEEPEST_NESTING, LONGEST_MESSAGE, MOST_NESTED } from '../../i18n/runtime/messages/limits';
import { PLURAL_FORMS } from '../../i18n/runtime/messages/plurals';
import { NESTING, splitKey } from '../../i18n/runtime/messages/syntax';

/** What a message comes to, with all that it nests. */
interface Size {
  depth: number;
  count: number;
  length: number;
}

const SUFFIXES = ['', '_ordinal_other', ...PLURAL_FORMS.map((form) => `_${form}`)];
const NOTHING: Size = { depth: 0, count: 0, length: 0 };

const CIRCLE = 'nests itself through $t(), and would never finish. Break the circle.';
const TOO_DEEP = `nests deeper than the limit of ${DEEPEST_NESTING} levels of $t(). Write some of them out.`;
const TOO_MANY =
  'nests more than the limit of 1,000 messages through $t(). Write some of them out.';
const TOO_LONG = 'with what it nests, is longer than the limit of 100,000 characters. Split it.';

/**
 * Gives a function that says why a message's `$t()` cannot be filled in, if it cannot. It measures each
 * message once. `textOf` gives the text that one language shows for a key.
 */
export function nestingChecker(textOf: (ns: string, key: string) => string | undefined) {
  const known = new Map<string, Size | string>();
  const open: string[] = [];

  /** The largest of a key's forms. One with options may nest another form of itself. */
  function sizeOfNested(from: string, written: string, hasOptions: boolean): Size | string {
    const [prefix, rest] = splitKey(written);
    const [ns, key] = prefix && !textOf(from, written) ? [prefix, rest] : [from, written];
    const forms = textOf(ns, key) && !hasOptions ? [key] : SUFFIXES.map((it) => key + it);
    let largest = NOTHING;
    for (const form of forms.filter((it) => textOf(ns, it))) {
      if (hasOptions && open.includes(`${ns}:${form}`)) continue;
      const size = sizeOf(ns, form);
      if (typeof size === 'string') return size;
      if (size.count > largest.count || size.length > largest.length) largest = size;
    }
    return largest;
  }

  function measure(ns: string, text: string): Size | string {
    const size = { depth: 0, count: 0, length: text.length };
    for (const [, key, options] of text.matchAll(NESTING)) {
      const inner = sizeOfNested(ns, key!, Boolean(options));
      if (typeof inner === 'string') return inner;
      size.depth = Math.max(size.depth, inner.depth + 1);
      size.count += inner.count + 1;
      size.length += inner.length;
    }
    if (size.depth > DEEPEST_NESTING) return TOO_DEEP;
    if (size.count > MOST_NESTED) return TOO_MANY;
    return size.length > LONGEST_MESSAGE ? TOO_LONG : size;
  }

  function sizeOf(ns: string, key: string): Size | string {
    const name = `${ns}:${key}`;
    if (known.has(name)) return known.get(name)!;
    if (open.includes(name)) return CIRCLE;
    if (open.length > DEEPEST_NESTING) return TOO_DEEP;
    open.push(name);
    const size = measure(ns, textOf(ns, key) ?? '');
    open.pop();
    // A chain that was too deep from where the walk began may be short enough from here.
    if (size !== TOO_DEEP) known.set(name, size);
    return size;
  }

  return (ns: string, key: string): string | undefined => {
    const size = sizeOf(ns, key);
    return typeof size === 'string' ? size : undefined;
  };
}
