import { writtenForm } from '../routing/locale-chain';
import { mapStrings, valueAt, type Messages } from '../messages/messages';
import { PLURAL_FORMS, pluralOf } from '../messages/plurals';
import { markupProblem, type Original } from '../messages/rules/markup';
import { SOURCE_LOCALE } from '../site/settings';
import { defineFormats } from '#site/formats';

function originalAt(source: Messages, path: string[], icu: boolean): Original | undefined {
  const textAt = (key: string) => {
    const text = valueAt(source, path.with(-1, key));
    return typeof text === 'string' ? text : undefined;
  };
  const plural = icu ? undefined : pluralOf(path.at(-1)!, textAt);
  const text = textAt(path.at(-1)!) ?? (plural && textAt(`${plural.stem}_other`));
  if (!text || !plural) return text ? { source: text, icu } : undefined;
  const sources = PLURAL_FORMS.flatMap((form) => textAt(`${plural.stem}_${form}`) ?? []);
  return { source: text, plural: { ...plural, sources } };
}

/** No person reads a live string before a visitor does, so it may nest only what the source does. */
const nestingIn = (text: string) => (text.match(/\$t\([^,)]*/g) ?? []).map((start) => `${start})`);

interface Against {
  language: string;
  source: Messages;
  /** What the live source itself has in the source language. */
  liveSource: Messages;
  icu: boolean;
}

/** Keeps the strings that can safely replace ours, and adds the reason for any other to `faults`. */
export function vet(remote: Messages, against: Against, faults: string[]): Messages {
  const { language, source, liveSource, icu } = against;
  const formats = [...Object.keys(defineFormats(language)), 'datetime', 'relativetime'];
  const isTranslation = writtenForm(language) !== writtenForm(SOURCE_LOCALE);

  return mapStrings(remote, (text, path) => {
    const original = originalAt(source, path, icu);
    if (!original) return;
    const forms = original.plural?.sources ?? [original.source];
    // Some services fill in the source's text where there is no translation yet.
    const fillers = [
      ...forms,
      valueAt(liveSource, path),
      originalAt(liveSource, path, icu)?.source,
    ];
    if (isTranslation && fillers.includes(text)) return;

    const allowed = new Set(forms.flatMap(nestingIn));
    const stray = nestingIn(text).find((it) => !allowed.has(it));
    const fault = stray
      ? `uses ${stray}, which the source lacks.`
      : markupProblem(original, text, language, formats)?.message;
    if (!fault) return text;
    faults.push(`${path.join('.')} ${fault} It is ignored.`);
  });
}
