import {
  markupProblem as problemWith,
  type Original,
} from '../../../i18n/runtime/messages/rules/markup';
import { knownFormats } from './known-formats';

/** Why a translation's placeholders or tags would not work on this site, if they would not. */
export const markupProblem = (original: Original, text: string, locale: string) =>
  problemWith(original, text, locale, knownFormats);
