const formatters = new Map<string, unknown>();

/** Making an `Intl` formatter costs far more than using it. */
export function cached<F, O>(
  Formatter: new (locale: string, options: O) => F,
  locale: string,
  options: O,
) {
  const key = Formatter.name + locale + JSON.stringify(options);
  if (formatters.size > 2000) formatters.clear();
  if (!formatters.has(key)) formatters.set(key, new Formatter(locale, options));
  return formatters.get(key) as F;
}
