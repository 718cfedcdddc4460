'use server';

import { validate, type FormState } from '@/i18n/validation';
import { orderSchema } from './order-schema';

export async function orderAction(
  _: FormState<string>,
  form: FormData,
): Promise<FormState<string>> {
  const checked = validate(orderSchema, form);
  return checked.errors ? checked : { result: JSON.stringify(checked.data) };
}
