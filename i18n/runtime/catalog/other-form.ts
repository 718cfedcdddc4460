import { createInstance } from 'i18next';
import type { Forms, Prepared } from '../hooks/fill';
import { formsOf } from './plurals';

// Where a language lacks the plural form for a count, i18next 26 asks the next language, and 27
// shows that language's own `_other`. The small hook must do as the installed one does.

function doesUseOtherForm(): boolean {
  const probe = createInstance();
  const resources = { en: { translation: { key_other: 'other' } } };
  void probe.init({ lng: 'en', resources, initAsync: false });
  return probe.exists('key', { count: 1 });
}

const usesOtherForm = doesUseOtherForm();

function completed([language, texts]: Forms): Forms {
  // A text for no count comes before `_other`, and answers every count.
  if (texts[''] || !texts.other) return [language, texts];
  const missing = formsOf(language, '').map((form) => [form, texts.other]);
  return [language, { ...Object.fromEntries(missing), ...texts }];
}

export const withMissingForms = (message: Prepared | undefined): Prepared | undefined =>
  usesOtherForm && Array.isArray(message) ? message.map(completed) : message;
