export { builtInFormats, safeFormats } from '../formats/built-in';
export { NO_VALUE, type FormatInterceptor } from '../formats/intl';
export type { DateValue } from '../formats/calendar';
