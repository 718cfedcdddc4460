import type { Keys } from '../messages/types';
import { withCalendarDays } from './calendar-days';
import { hasTooManyValues, MOST_VALUES, readForm, typedIn } from './form-input';
import { BEFORE_VALUES, defaultKey, toFieldError } from './issues';
import type { FieldError, MessageKey, Schema } from './issues';

export type { FieldError, MessageKey, Schema };
export { plainCharacters } from '../formats/plain-characters';
export { readNumber } from '../formats/read-number';
export { fieldErrorOf, resolverFor } from './hook-form';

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

type Values = NonNullable<FieldError['values']>;
type ValuesOf<K> = K extends `${infer N extends keyof Keys & string}:${infer Key}`
  ? Keys[N][Key & keyof Keys[N]]
  : never;
/** The values must be given if the message needs any but `Known`. */
type Given<K, Known extends string = never> =
  object extends Omit<ValuesOf<K>, Known> ? [values?: Values] : [values: Values & ValuesOf<K>];
/** A check with a limit gives the count itself. `z.refine` has none, and refuses these `params`. */
type Named<K, Args> = Args extends [object]
  ? { error: string }
  : ValuesOf<K> extends { count: unknown }
    ? { error: string; params?: 'Give this message its count: message(key, { count })' }
    : { error: string };

/** Names a check's own message: `z.minLength(1, message('newsletter:errors.firstName'))`. */
export function message<K extends MessageKey, Args extends Given<K, 'count'>>(
  key: K,
  ...[values]: Args
): Named<K, Args> {
  return { error: values ? key + BEFORE_VALUES + JSON.stringify(values) : key } as Named<K, Args>;
}

/** An error for an action to return, with a key that must exist and the values that it needs. */
export function fieldError<K extends MessageKey>(key: K, ...[values]: Given<K>): FieldError {
  return { key, values };
}

type Checked<Data> =
  | { data: Data; errors?: never }
  | ({ data?: never; lists?: Record<string, string[]> } & Required<
      Pick<FormState<never>, 'typed' | 'errors'>
    >);

/** Checks a form with a zod or zod/mini schema, in the browser and on the server alike. */
export function validate<Data>(schema: Schema<Data>, form: FormData): Checked<Data> {
  if (hasTooManyValues(form))
    return {
      errors: { '': { key: 'validation:max.items', values: { count: MOST_VALUES } } },
      typed: {},
    };
  const { input, ambiguous } = readForm(schema, form);
  const parsed = schema.safeParse(input, { error: (issue) => defaultKey(issue, input) });
  if (parsed.success && !ambiguous.length) return { data: withCalendarDays(parsed.data, input) };

  const errors = [
    ...ambiguous.map((name) => [name, { key: 'validation:ambiguous' }]),
    ...(parsed.error?.issues ?? []).map((issue) => [
      String(issue.path[0] ?? ''),
      toFieldError(issue, input),
    ]),
  ];
  // Reversed, so that each field keeps its first.
  return { errors: Object.fromEntries(errors.reverse()), ...typedIn(form) };
}
