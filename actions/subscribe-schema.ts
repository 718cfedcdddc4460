import * as z from 'zod/mini';
import { message, plainCharacters } from '@/i18n/validation';

export const LIMITS = { firstName: 60, email: 254, phone: 30 };

const VISIBLE_CHARACTER = /[^\s\p{Default_Ignorable_Code_Point}]/u;
/** `åsa.berg@räksmörgås.example`: no empty part between dots, and a last part that starts with a letter. */
const EMAIL = /^[^\s@<>,;".]+(\.[^\s@<>,;".]+)*@([\p{L}\p{M}\d-]+\.)+\p{L}[\p{L}\p{M}\d-]+$/u;

export const subscribeSchema = z.object({
  // No stricter pattern: any that we wrote would turn away somebody's name.
  firstName: z
    .string()
    .check(
      z.trim(),
      z.regex(VISIBLE_CHARACTER, message('newsletter:errors.firstName')),
      z.maxLength(LIMITS.firstName),
    ),
  email: z.pipe(
    z.string().check(z.overwrite(plainCharacters), z.maxLength(LIMITS.email)),
    z.email({ pattern: EMAIL }),
  ),
  phone: z.optional(
    z.string().check(
      z.overwrite(plainCharacters),
      z.maxLength(LIMITS.phone),
      z.overwrite((phone) => phone.replace(/[\s()./\p{Pd}ー]/gu, '') || phone),
      z.regex(/^(\+?\d{5,15})?$/, message('newsletter:errors.phone')),
    ),
  ),
});
