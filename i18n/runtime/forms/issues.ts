import type { core } from 'zod/mini';
import { isCalendarDate } from '../formats/calendar';
import type { Keys } from '../messages/types';
import { dayAtLimit } from './calendar-days';

// What zod finds wrong, as messages of the site.

/** `namespace:key`, for any message of the site. */
export type MessageKey = { [N in keyof Keys]: `${N}:${keyof Keys[N] & string}` }[keyof Keys];

/** A key and its values, never a sentence: it is translated when shown, so it follows a switch. */
export interface FieldError {
  key: string;
  values?: Record<string, string | number>;
}

/** Stands between a key and its values, as JSON, where zod takes only a text. */
export const BEFORE_VALUES = '\u001f';

/** The message for an issue whose check names none. */
export function defaultKey(issue: core.$ZodRawIssue, input: Record<string, unknown>): MessageKey {
  // By then zod has made NaN of a number that is missing.
  const value = issue.path?.length === 1 ? input[String(issue.path[0])] : issue.input;
  if (value === undefined || value === '') return 'validation:required';
  switch (issue.code) {
    case 'too_small':
    case 'too_big': {
      const side = issue.code === 'too_small' ? 'min' : 'max';
      if (issue.origin === 'string') return `validation:${side}.characters`;
      if (issue.origin === 'array' || issue.origin === 'set') return `validation:${side}.items`;
      if (issue.origin === 'file') return `validation:${side}.bytes`;
      if (issue.origin === 'date') return `validation:${side}.date`;
      return issue.inclusive ? `validation:${side}.number` : `validation:${side}.exclusive`;
    }
    case 'invalid_format':
      if (issue.format === 'email') return 'validation:email';
      return issue.format === 'url' ? 'validation:url' : 'validation:format';
    case 'invalid_type':
      return issue.expected === 'number' || issue.expected === 'int'
        ? 'validation:number'
        : 'validation:invalid';
    case 'invalid_value':
      return 'validation:choice';
    case 'not_multiple_of':
      return 'validation:multiple';
    default:
      return 'validation:invalid';
  }
}

/** The limit that a check has. For a date with no time, that is a day. */
function limitOf(issue: core.$ZodIssue, input: unknown): string | number | undefined {
  if (issue.code === 'not_multiple_of') return issue.divisor;
  if (issue.code !== 'too_small' && issue.code !== 'too_big') return;
  const isMinimum = issue.code === 'too_small';
  const limit = Number(isMinimum ? issue.minimum : issue.maximum);
  const value = issue.path.reduce((it, name) => Object(it)[name], input);
  if (issue.origin !== 'date' || !isCalendarDate(value)) return limit;
  return dayAtLimit(limit, isMinimum ? 'min' : 'max', issue.inclusive);
}

export function toFieldError(issue: core.$ZodIssue, input: unknown): FieldError {
  const [key = '', given] = issue.message.split(BEFORE_VALUES);
  const count = limitOf(issue, input);
  const values = {
    ...(count !== undefined && { count }),
    ...('params' in issue && issue.params),
    ...(given && JSON.parse(given)),
  };
  return { key, values: Object.keys(values).length ? values : undefined };
}

/** A zod or zod/mini schema that gives this data. */
export interface Schema<Data> {
  safeParse(
    input: unknown,
    context: core.ParseContext<core.$ZodIssue>,
  ): core.util.SafeParseResult<Data>;
}
