// In a catalog from next-intl, an empty string is meant, and `t.raw` may read a number or a boolean.
// Each is kept as an ICU message, which shows the value, or gives its JSON if it is asked to.

export const isFromNextIntl = (
  config: { messages?: string; icu?: string[] },
  ns: string,
): boolean => ns === 'messages' && Boolean(config.messages && config.icu?.includes(ns));

const MARK = '\0';

/** The values with which such a message gives its JSON. */
export const AS_JSON = { _: 'json' };

/** A reviver for `JSON.parse`. */
export function asMessage(_: string, value: unknown): unknown {
  const isTextOrGroup = value && (typeof value === 'string' || typeof value === 'object');
  if (isTextOrGroup) return value;
  return `{_, select, json {${MARK}${JSON.stringify(value)}} other {${value ?? ''}}}`;
}

/** A message or a group that was rendered with `AS_JSON`, with those values back in it. */
export const withRawValues = (rendered: unknown): unknown =>
  JSON.parse(JSON.stringify(rendered), (_, it: unknown) =>
    typeof it === 'string' && it.startsWith(MARK) ? JSON.parse(it.slice(1)) : it,
  );
