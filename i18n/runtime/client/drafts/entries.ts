import { plainNumber, writeNumber } from '../../formats/read-number';
import {
  fieldsOf,
  isBox,
  keyOf,
  pageLanguage,
  stableIdOf,
  type Field,
  type Holder,
} from './identity';
import { edited } from './seen';

// Reads what a visitor has entered in a field, and enters it again.

type Value = string | boolean | string[];

export interface Entry {
  key: string;
  id: string;
  /** Whether another field of the form had the same key. */
  isRepeated: boolean;
  value: Value;
  /** The language that it was typed in. */
  language: string;
  /** False for `autocomplete="off"`. It outlasts a switch in memory, and is never stored. */
  mayBeStored: boolean;
}

/** A button may turn a password into plain text, so a field that was one stays one. */
const secrets = new WeakSet<Field>();
const SECRET = /passw|cc-|one-time|card.?n|cv[cv]/i;

/** The text that each field was last seen with, and the language of the page then. */
const texts = new WeakMap<Field, { text: string; language: string }>();

function valueOf(field: Field): Value {
  if (field instanceof HTMLSelectElement)
    return Array.from(field.selectedOptions, (it) => it.value);
  return isBox(field) ? field.checked : field.value;
}

/** For what was entered before any script was listening. */
export function differsFromDefault(field: Field): boolean {
  if (field instanceof HTMLSelectElement)
    return field.selectedIndex > 0 && !field.selectedOptions[0]!.defaultSelected;
  return isBox(field) ? field.checked !== field.defaultChecked : field.value !== field.defaultValue;
}

function byKey(holder: Holder): Map<string, Field[]> {
  const groups = new Map<string, Field[]>();
  for (const field of fieldsOf(holder)) {
    const key = keyOf(field);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(field);
  }
  return groups;
}

/** Notes what each field is and holds. It must run before `entriesOf`. */
export function observeFields(holder: Holder): void {
  for (const field of fieldsOf(holder)) {
    if (SECRET.test(`${field.type} ${field.name} ${field.autocomplete}`)) secrets.add(field);
    if (texts.get(field)?.text !== field.value)
      texts.set(field, { text: field.value, language: pageLanguage() });
  }
}

export function entriesOf(holder: Holder): Entry[] {
  if (!fieldsOf(holder).some((field) => edited.has(field))) return [];
  return [...byKey(holder)].flatMap(([key, fields]) =>
    fields.flatMap((field) => {
      const [id, isRepeated, value] = [stableIdOf(field), fields.length > 1, valueOf(field)];
      // A radio button is cleared by the click on another.
      const saysNothing = field.type === 'radio' && !value;
      if (!edited.has(field) || secrets.has(field) || saysNothing || (isRepeated && !id)) return [];
      const setting =
        field.getAttribute('autocomplete') ?? field.form?.getAttribute('autocomplete');
      const { language } = texts.get(field)!;
      return { key, id, isRepeated, value, language, mayBeStored: setting !== 'off' };
    }),
  );
}

/** As the visitor would, so that a field that React controls hears of it. */
function enter(field: Field, value: Value): void {
  if (isBox(field)) {
    // The browser may have restored the tick itself, and React knows nothing of that.
    if (field.checked === value && field.defaultChecked !== value) field.checked = !value;
    if (field.checked !== value) field.click();
    // React's state had the value already, and that click has toggled it.
    if (field.checked !== value) field.click();
    return;
  }
  if (field instanceof HTMLSelectElement)
    for (const option of field.options)
      option.selected = (value as string[]).includes(option.value);
  else {
    // React watches the element's own `value`, and ignores an event if that has not changed.
    if (value) field.value = '';
    Reflect.set(Object.getPrototypeOf(field), 'value', value, field);
  }
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
}

/** The one field that an entry was made in. In doubt, none. */
function fieldFor(entry: Entry, alike: Field[] = []): Field | undefined {
  const goesById = entry.isRepeated || alike.length > 1;
  const found = goesById ? alike.filter((it) => entry.id && stableIdOf(it) === entry.id) : alike;
  const [field] = found;
  if (!field || found.length > 1 || field.disabled) return;
  if (!(field instanceof HTMLSelectElement)) return field.readOnly ? undefined : field;
  const options = new Set(Array.from(field.options, (it) => it.value));
  return (entry.value as string[]).every((it) => options.has(it)) ? field : undefined;
}

/** Enters each entry whose field is there. Gives the others, whose fields may be about to show. */
export function restore(holder: Holder, entries: Entry[]): Entry[] {
  const fields = entries.length ? byKey(holder) : new Map<string, Field[]>();
  return entries.filter((entry) => {
    const field = fieldFor(entry, fields.get(entry.key));
    if (!field) return true;
    edited.add(field);
    enter(field, entry.value);
    texts.set(field, { text: field.value, language: entry.language });
    return false;
  });
}

/** `1,250` is another number in German, so after a switch it is written as that language has it. */
export function translateNumbers(holder: Holder, isNumber?: (name: string) => boolean): void {
  const language = pageLanguage();
  for (const field of fieldsOf(holder)) {
    const typed = texts.get(field);
    const holdsNumber =
      field.type === 'text' && (field.inputMode === 'decimal' || isNumber?.(field.name));
    if (!typed || !holdsNumber || typed.language === language) continue;
    const number = plainNumber(typed.text, typed.language);
    if (number !== undefined && number !== plainNumber(typed.text, language)) {
      const wasEdited = edited.has(field);
      enter(field, writeNumber(number, language));
      if (!wasEdited) edited.delete(field);
    }
    texts.set(field, { text: field.value, language });
  }
}
