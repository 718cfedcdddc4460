import * as z from 'zod/mini';
import { message, plainCharacters } from '@/i18n/validation';

export const LIMITS = { firstName: 60, email: 254, phone: 30 };

export const subscribeSchema = z.object({
  // No pattern: any that we wrote would turn away somebody's name.
  firstName: z
    .string()
    .check(
      z.trim(),
      z.minLength(1, message('newsletter:errors.firstName')),
      z.maxLength(LIMITS.firstName),
    ),
  email: z.pipe(
    z.string().check(z.overwrite(plainCharacters), z.maxLength(LIMITS.email)),
    z.email({ pattern: /^[^\s@<>,;"]+@([\p{L}\p{M}\d-]+\.)+[\p{L}\p{M}\d-]{2,}$/u }),
  ),
  phone: z.optional(
    z.string().check(
      z.overwrite(plainCharacters),
      z.maxLength(LIMITS.phone),
      z.overwrite((phone) => phone.replace(/[\s().\p{Pd}ー]/gu, '') || phone),
      z.regex(/^(\+?\d{5,15})?$/, message('newsletter:errors.phone')),
    ),
  ),
});
