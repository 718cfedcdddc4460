import {
  markupProblem as problemWith,
  type Original,
} from '../../../i18n/runtime/messages/rules/markup';
import type { Unit } from '../store/units';
import { knownFormats } from './known-formats';

/** Why a translation's placeholders or tags would not work on this site, if they would not. */
export function markupProblem(
  unit: Original & Pick<Unit, 'inDocument'>,
  text: string,
  locale: string,
) {
  const problem = problemWith(unit, text, locale, knownFormats);
  if (problem || unit.inDocument?.canHold(text) !== false) return problem;
  const message =
    'has no words, or has tags that Markdown cannot hold there. Use each tag once, as the source does.';
  return { rule: 'tag', message };
}
