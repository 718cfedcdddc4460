import type { core } from 'zod/mini';
import { withCalendarDays } from './calendar-days';
import { defaultKey, toFieldError, type FieldError, type Schema } from './issues';

type Tree = Record<string, object>;
type Resolver<S> = (values: core.input<S>) => {
  values: core.output<S>;
  errors: Record<string, never>;
};

/** For react-hook-form: a `resolver` whose errors are keys, so that they follow a switch. */
export function resolverFor<S extends Schema<unknown> & core.$ZodType>(schema: S): Resolver<S> {
  return (values) => {
    const input = values as Record<string, unknown>;
    const parsed = schema.safeParse(input, { error: (issue) => defaultKey(issue, input) });
    const errors: Tree = {};
    for (const issue of parsed.error?.issues ?? []) {
      const path = issue.path.length ? issue.path.map(String) : ['root'];
      const group = path.slice(0, -1).reduce((it, name) => (it[name] ??= {}) as Tree, errors);
      const error = toFieldError(issue, input);
      group[path.at(-1)!] ??= { type: issue.code, message: error.key, ...error };
    }
    return {
      values: withCalendarDays(parsed.data ?? {}, input) as core.output<S>,
      errors: errors as Record<string, never>,
    };
  };
}

/** An error of react-hook-form, as `Field` and `FormError` take it. */
export function fieldErrorOf(error?: { message?: string }): FieldError | undefined {
  return error?.message ? { key: error.message, values: (error as FieldError).values } : undefined;
}
