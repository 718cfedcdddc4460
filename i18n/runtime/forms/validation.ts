import type { core } from 'zod/mini';
import type { Keys } from '../site/types';
import { readForm, typedIn } from './form-input';

export { plainCharacters } from './plain-characters';
export { readNumber } from './read-number';

/** `namespace:key`, for any message of the site. */
export type MessageKey = { [N in keyof Keys]: `${N}:${keyof Keys[N] & string}` }[keyof Keys];

/** A key and its values, never a sentence: it is translated when shown, so it follows a switch. */
export interface FieldError {
  key: string;
  values?: Record<string, number>;
}

/** What a form's action returns. */
export interface FormState<Result> {
  /** What was typed, to put back in the fields when there is no JavaScript to keep it. */
  typed?: Record<string, string>;
  /** The same for a name that was sent several times, as by a group of boxes. */
  lists?: Record<string, string[]>;
  /** By field name. One that belongs to no field is under `''`. */
  errors?: Record<string, FieldError>;
  result?: Result;
}

/** Names a check's own message: `z.minLength(1, message('newsletter:errors.firstName'))`. */
export const message = (key: MessageKey): { error: string } => ({ error: key });

/** An error for an action to return, with a key that must exist. */
export const fieldError = (key: MessageKey, values?: FieldError['values']): FieldError => ({
  key,
  values,
});

/** The message for an issue whose check names none. */
function defaultKey(issue: core.$ZodRawIssue, input: Record<string, unknown>): MessageKey {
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

function toFieldError(issue: core.$ZodIssue): FieldError {
  const limit =
    'minimum' in issue
      ? issue.minimum
      : 'maximum' in issue
        ? issue.maximum
        : 'divisor' in issue
          ? issue.divisor
          : undefined;
  return { key: issue.message, values: limit === undefined ? undefined : { count: Number(limit) } };
}

/** A zod or zod/mini schema that gives this data. */
export interface Schema<Data> {
  safeParse(
    input: unknown,
    context: core.ParseContext<core.$ZodIssue>,
  ): core.util.SafeParseResult<Data>;
}

/** A zod or zod/mini schema. */
export type FormSchema = Schema<unknown>;
type Checked<Data> =
  | { data: Data; errors?: never }
  | ({ data?: never; lists?: Record<string, string[]> } & Required<
      Pick<FormState<never>, 'typed' | 'errors'>
    >);

/** Checks a form with a zod or zod/mini schema, in the browser and on the server alike. */
export function validate<Data>(schema: Schema<Data>, form: FormData): Checked<Data> {
  const { input, ambiguous } = readForm(schema, form);
  const parsed = schema.safeParse(input, { error: (issue) => defaultKey(issue, input) });
  if (parsed.success && !ambiguous.length) return { data: parsed.data };

  const errors = [
    ...ambiguous.map((name) => [name, fieldError('validation:ambiguous')]),
    ...(parsed.error?.issues ?? []).map((issue) => [
      String(issue.path[0] ?? ''),
      toFieldError(issue),
    ]),
  ];
  // Reversed, so that each field keeps its first.
  return { errors: Object.fromEntries(errors.reverse()), ...typedIn(form) };
}
