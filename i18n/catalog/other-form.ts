import { createInstance } from 'i18next';
import type { Forms, Settled } from '../hooks/fill';
import { formsOf } from './plurals';

// Where a language lacks the plural form for a count, i18next 26 asks the next language, and 27
// shows that language's own `_other`. The small hook must do as the installed one does.

function doesOtherStandIn(): boolean {
  const probe = createInstance();
  const resources = { en: { translation: { key_other: 'other' } } };
  void probe.init({ lng: 'en', resources, initAsync: false });
  return probe.exists('key', { count: 1 });
}

const otherStandsIn = doesOtherStandIn();

function completed([language, texts]: Forms): Forms {
  // A text for no count comes before `_other`, and answers every count.
  if (texts[''] || !texts.other) return [language, texts];
  const standIns = formsOf(language, '').map((form) => [form, texts.other]);
  return [language, { ...Object.fromEntries(standIns), ...texts }];
}

export const withStandIns = (message: Settled | undefined): Settled | undefined =>
  otherStandsIn && Array.isArray(message) ? message.map(completed) : message;
