import { readForm, typedIn } from './form-input';
import { defaultKey, toFieldError, type FieldError, type MessageKey, type Schema } from './issues';

export type { FieldError, MessageKey, Schema };
export { fieldErrorOf, resolverFor } from './hook-form';
export { plainCharacters } from './plain-characters';
export { readNumber } from './read-number';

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
