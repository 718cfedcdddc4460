import { FALLBACK_LOCALE } from '../../site/settings';
import { addressBar } from '../../site/urls';
import { translatedSlugs } from '../tab';
import { FIELDS, firstControls } from './seen';

// What makes a page, a form and a field the same one after it has been made anew. A position never does.

export type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;
/** A form, or a field that stands outside any. */
export type Holder = HTMLFormElement | Field;

export const pageLanguage = (): string => document.documentElement.lang;

/** The same in every language. */
export function pageId(): string {
  const query = new URLSearchParams(location.search);
  query.delete('lng');
  return `${JSON.parse(translatedSlugs())[FALLBACK_LOCALE] ?? addressBar().path}?${query}`;
}

/** React hides what is suspended in this way, and with Cache Components each earlier page. */
const isShown = (element: Element) => !element.closest('[style*="display: none !important"]');

export function shownHolders(): Set<Holder> {
  const fields = Array.from(document.querySelectorAll<Field>(FIELDS));
  return new Set([...new Set(fields.map((it) => it.form ?? it))].filter(isShown));
}

const controlsOf = (holder: Holder) =>
  (holder instanceof HTMLFormElement ? [...holder.elements] : [holder]) as Field[];

/** A UI kit's own control has an `aria-hidden` one behind it, which would not show what is put in. */
export const fieldsOf = (holder: Holder): Field[] =>
  controlsOf(holder).filter(
    (it) =>
      it.matches(FIELDS) && !it.ariaHidden && !/^(file|submit|button|reset|image)$/.test(it.type),
  );

export const hasSubmitButton = (holder: Holder): boolean =>
  controlsOf(holder).some(({ type }) => type === 'submit');

export const isBox = (field: Field): field is HTMLInputElement =>
  field.type === 'checkbox' || field.type === 'radio';

/** What `useId` makes, such as `_r_4_`, depends on the order of rendering. */
export function stableIdOf(element: HTMLElement): string {
  const id = element.getAttribute('id') ?? element.dataset.parkedId ?? '';
  return /_r_|[:«]r/i.test(id) ? '' : id;
}

/** Fields that share this can be told apart only by their ids. */
export const keyOf = (field: Field): string =>
  JSON.stringify([field.type, field.name || stableIdOf(field), isBox(field) && field.value]);

/** djb2. It tells texts apart, and holds none of them. */
function hashOf(texts: string[]): number {
  let hash = 5381;
  for (const character of texts.sort().join('\0')) hash = (hash * 33 + character.charCodeAt(0)) | 0;
  return hash;
}

/** Hidden fields tell one record's form from another's. React's own start with `$`. */
export function formIdOf(holder: Holder): string {
  if (!(holder instanceof HTMLFormElement)) return keyOf(holder);
  const hidden = controlsOf(holder).filter(
    ({ type, name, value }) => type === 'hidden' && name[0] !== '$' && value !== pageLanguage(),
  );
  return `${stableIdOf(holder)} ${hashOf(hidden.map(({ name, value }) => `${name}=${value}`))}`;
}

/** The names that a form had at first and has now. They tell two forms with no id apart. */
export function shapesOf(holder: Holder): number[] {
  const shapeOf = (controls: Element[]) =>
    hashOf([
      ...new Set(controls.filter((it) => it.matches(FIELDS)).map((it) => (it as Field).name)),
    ]);
  return [firstControls.get(holder) ?? controlsOf(holder), controlsOf(holder)].map(shapeOf);
}
