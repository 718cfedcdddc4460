import { builtInFormats, safeFormats, type FormatInterceptor } from './runtime/entries/formats';

export { NO_VALUE } from './runtime/entries/formats';
export type { DateValue, FormatInterceptor } from './runtime/entries/formats';

/**
 * Every format. One that you add here works as `format.name(value)` and as `{{value, name}}`, on
 * the server and in the browser.
 */
export function defineFormats(locale: string) {
  const formats = builtInFormats(locale);
  return {
    ...formats,
    // year: (value: Date) => formats.date(value, { year: 'numeric' }),
  };
}

/** The `format` object that the hooks and `createTranslation` give. */
export type Format = ReturnType<typeof defineFormats>;

/** The formats, made safe: a value that cannot be formatted shows as a dash. */
export function createFormat(locale: string, intercept?: FormatInterceptor): Format {
  return safeFormats(defineFormats(locale), locale, intercept);
}
