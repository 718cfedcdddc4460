'use server';

import { errorIn } from './schema';

export async function send(_: unknown, form: FormData) {
  return errorIn(form) ?? 'thanks';
}
