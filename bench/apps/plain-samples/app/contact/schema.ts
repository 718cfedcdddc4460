import * as z from 'zod/mini';

export const schema = z.object({
  topic: z.string().check(z.trim(), z.minLength(5, 'tooShort'), z.maxLength(80, 'tooLong')),
});

export const errorIn = (form: FormData) =>
  schema.safeParse(Object.fromEntries(form)).error?.issues[0]?.message;
