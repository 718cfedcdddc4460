'use server';

import { saveLanguage, showInLanguage } from '@/i18n/server';
import { isLocale, supportedLocales, type Locale } from '@/i18n/settings';

/**
 * Saves a visitor's choice, and shows the page in it once the calling action has ended. `null` goes
 * back to the browser's language. As a form's action it reads the field `locale`. With `stay`, the
 * caller sees to the address.
 */
export async function switchLocaleAction(
  choice: Locale | null | FormData,
  { stay = false } = {},
): Promise<void> {
  // The last one, as a button's value follows that of the dropdown.
  const value =
    choice instanceof FormData ? choice.getAll('locale').at(-1) : choice === null ? '' : choice;
  if (value !== '' && !isLocale(value)) {
    throw new Error(`switchLocaleAction takes null or one of ${supportedLocales.join(', ')}.`);
  }
  const locale = value || undefined;

  // Only a choice is saved. A saved guess would outlive a change of browser language.
  await saveLanguage(locale);

  if (!stay) showInLanguage(locale);
}
