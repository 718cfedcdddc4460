import type { core } from 'zod/mini';
import type { Keys } from '../site/types';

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
  /** By field name. One that belongs to no field is under `''`. */
  errors?: Record<string, FieldError>;
  result?: Result;
}

/** Names a check's own message: `z.minLength(1, message('newsletter:errors.firstName'))`. */
export const message = (key: MessageKey): { error: string } => ({ error: key });

/** The message for an issue whose check names none. */
function defaultKey(issue: core.$ZodRawIssue): MessageKey {
  if (issue.input === undefined || issue.input === '') return 'validation:required';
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

interface Schema<Data> {
  safeParse(
    input: unknown,
    context: core.ParseContext<core.$ZodIssue>,
  ): core.util.SafeParseResult<Data>;
}

/** A zod or zod/mini schema. */
export type FormSchema = Schema<unknown>;
type Checked<Data> =
  { data: Data; errors?: never } | ({ data?: never } & Required<Omit<FormState<never>, 'result'>>);

/** Checks a form with a zod or zod/mini schema, in the browser and on the server alike. */
export function validate<Data>(schema: Schema<Data>, form: FormData): Checked<Data> {
  // React adds fields of its own, named `$ACTION…`.
  const names = [...new Set(form.keys())].filter((name) => !name.startsWith('$ACTION'));
  const input = names.map(
    (name) => [name, form.getAll(name).length > 1 ? form.getAll(name) : form.get(name)] as const,
  );
  const parsed = schema.safeParse(Object.fromEntries(input), { error: defaultKey });
  if (parsed.success) return { data: parsed.data };

  // Reversed, so that each field keeps its first issue.
  const errors = parsed.error.issues
    .map((issue) => [String(issue.path[0] ?? ''), toFieldError(issue)])
    .reverse();
  const typed = input.filter(([, value]) => typeof value === 'string');
  return {
    errors: Object.fromEntries(errors),
    typed: Object.fromEntries(typed) as Record<string, string>,
  };
}

const DIGIT = /\p{Nd}/u;

/** Digits of any script as 0–9, full-width characters as plain ones, and no invisible marks. */
export function plainCharacters(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, (digit) => {
      // Unicode keeps each script's digits in a run that starts at zero.
      let zero = digit.codePointAt(0)!;
      while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
      return String((digit.codePointAt(0)! - zero) % 10);
    })
    .trim();
}
