import * as z from 'zod/mini';

export const bookingSchema = z.object({
  name: z.string().check(z.minLength(2)),
  extras: z.array(z.enum(['bike', 'cot', 'dog'])),
  room: z.enum(['small', 'large']),
  budget: z.coerce.number().check(z.gte(1)),
  day: z.coerce.date(),
  terms: z.literal('on'),
});
