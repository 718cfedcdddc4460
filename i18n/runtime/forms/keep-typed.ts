'use server';

import { getLocale } from '../server/locale';
import { LOCALE_FIELD, typedIn } from './form-input';
import type { FormState } from './validation';

/** Runs a form's action where there is no JavaScript. Whatever error it gives, the text comes back. */
export async function keepTyped<Result>(
  action: (previous: FormState<Result>, form: FormData) => Promise<FormState<Result>>,
  previous: FormState<Result>,
  form: FormData,
): Promise<FormState<Result>> {
  form.set(LOCALE_FIELD, await getLocale());
  const state = await action(previous, form);
  return state?.errors ? { ...typedIn(form), ...state } : state;
}
