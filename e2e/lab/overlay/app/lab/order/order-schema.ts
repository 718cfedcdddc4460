import * as z from 'zod/mini';
import { message } from '@/i18n/validation';

const hasNoDigit = (text: string) => !/\d/.test(text);

export const orderSchema = z.looseObject({
  amount: z.optional(z.coerce.number()),
  town: z.optional(
    z.string().check(z.refine(hasNoDigit, { ...message('booking:digits'), params: { count: 7 } })),
  ),
});
