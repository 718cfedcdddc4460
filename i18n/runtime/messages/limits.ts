// The limits on one message. Each is far above what a real one needs, and keeps the time that it takes
// to read or show it in step with its length.

export const LONGEST_MESSAGE = 100_000;
/** Of `{`, `<` and `$t(` together. */
export const MOST_MARKUP = 2000;
/** Levels of `$t()`, or of ICU's choices and tags. */
export const DEEPEST_NESTING = 32;
/** How many messages one may nest, at all levels together. */
export const MOST_NESTED = 1000;

/** Why a text is too large to be a message, if it is. */
export function sizeFault(text: string): string | undefined {
  if (text.length <= MOST_MARKUP) return;
  if (text.length > LONGEST_MESSAGE)
    return 'is longer than the limit of 100,000 characters. Split it into several messages.';
  if (text.split(/[{<]|\$t\(/).length > MOST_MARKUP + 1)
    return 'has more than the limit of 2,000 placeholders, tags and $t(). Split it into several messages.';
}
