'use server';

import { createTranslation, getLocale } from '@/i18n/server';
import type { Direction, Locale } from '@/i18n/settings';
import { validate, type FormState } from '@/i18n/validation';
import { subscribeSchema } from './subscribe-schema';

export interface Welcome {
  name: string;
  email: { to: string; subject: string; paragraphs: string[]; locale: Locale; dir: Direction };
}

/** Takes the locale as an argument, so a background job could call it just as well. */
async function welcomeEmail(locale: Locale, to: string, name: string): Promise<Welcome['email']> {
  const { t, dir } = await createTranslation('email', { locale });
  const paragraphs = [t('greeting', { name }), t('body'), t('signature')];
  return { to, subject: t('subject'), paragraphs, locale, dir };
}

export async function subscribeAction(
  _: FormState<Welcome>,
  form: FormData,
): Promise<FormState<Welcome>> {
  const checked = validate(subscribeSchema, form);
  if (checked.errors) return checked;

  const { firstName, email: address } = checked.data;
  const email = await welcomeEmail(await getLocale(), address, firstName);
  // A real site stores `checked.data` and the locale here, and sends `email`. The demo does neither.
  return { result: { name: firstName, email } };
}
