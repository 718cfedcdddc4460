'use server';

import { validate, type FormState } from '@/i18n/validation';
import { bookingSchema } from './booking-schema';

export async function bookAction(_: FormState<string>, form: FormData): Promise<FormState<string>> {
  const checked = validate(bookingSchema, form);
  if (checked.errors) return checked;
  if (checked.data.room === 'large') return { errors: { room: { key: 'booking:full' } } };
  return { result: JSON.stringify(checked.data) };
}
