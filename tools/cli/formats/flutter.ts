import { parseIcu } from '../../../i18n/runtime/messages/icu';

// Where Flutter's ARB files differ from plain ICU.

/** By default Flutter has no quoting: an apostrophe is an apostrophe. */
export const asPlainIcu = (message: string): string =>
  message.replace(/'+(?=[{}#<>|])|''+/g, (run) => run + run);

/** ICU would take the `#` of `#{id}` or `#1` for the count. This hides it until the message is parsed. */
export const NUMBER_SIGN = '\uE000';
export const hideNumberSigns = (message: string): string =>
  /,\s*(plural|selectordinal)\s*,/.test(message)
    ? message.replace(/#(?=\{\s*\w+\s*\}|\d)/g, NUMBER_SIGN)
    : message;

const NUMBER_FORMATS: Record<string, string> = {
  decimalPattern: 'number',
  compact: 'compact',
  percentPattern: 'percent',
  currency: 'currency',
  simpleCurrency: 'currency',
};

function dateFormat(skeleton: string): string | undefined {
  if (!/^[yMdEHhjms]+$/.test(skeleton)) return;
  const [{ style }] = parseIcu(`{d, date, ::${skeleton}}`) as unknown as [
    { style: { parsedOptions: object } },
  ];
  const options = Object.entries(style.parsedOptions).map(([name, value]) => `${name}: ${value}`);
  return `datetime(${options.join('; ')})`;
}

/** Writes the formats that `@key.placeholders` declares into a new source text. */
export function withDeclaredFormats(text: string, placeholders: unknown): string {
  return text.replace(/\{\{(\w+)\}\}/g, (whole, name: string) => {
    const { type, format, optionalParameters } = Object(Object(placeholders)[name]);
    if (typeof format !== 'string') return whole;
    const ours =
      type === 'DateTime'
        ? dateFormat(format)
        : Object.hasOwn(NUMBER_FORMATS, format) && NUMBER_FORMATS[format];
    if (ours && !optionalParameters) return `{{${name}, ${ours}}}`;
    throw new Error(`formats {${name}} as ${format}, which no format of ours matches.`);
  });
}
