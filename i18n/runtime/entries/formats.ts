export { builtInFormats, NO_VALUE, safeFormats, type FormatInterceptor } from '../formats/built-in';
export type { DateValue } from '../formats/calendar';
