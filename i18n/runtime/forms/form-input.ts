import { isWallTime, momentOf } from '../formats/calendar';
import { plainCharacters } from '../formats/plain-characters';
import { readNumber } from '../formats/read-number';
import { config } from '../site/settings';

// A form sends only texts, and nothing at all for a box that is not ticked. The schema says what they
// were meant to be.

/** The field in which `useForm` sends the page's language along. */
export const LOCALE_FIELD = '$locale';

/** A form with more values than this is refused unread. */
export const MOST_VALUES = 10_000;

/** The part of zod's description of a schema that is read here. */
interface Described {
  _zod?: {
    def: { type: string; shape?: Record<string, Described> } & Partial<
      Record<'innerType' | 'in' | 'out' | 'element', Described>
    >;
  };
}

/** The schema that reads a field first, inside any `optional`, `default` or `pipe`. */
function innermost(
  schema: Described | undefined,
): NonNullable<Described['_zod']>['def'] | undefined {
  const def = schema?._zod?.def;
  if (def?.innerType) return innermost(def.innerType);
  if (def?.type !== 'pipe') return def;
  // A string that goes on into a number is a number's field. One that goes into a function is not.
  const [first, second] = [innermost(def.in), innermost(def.out)];
  return first?.type === 'string' && second?.type === 'number' ? second : first;
}

export const typeOfField = (schema: object, name: string): string | undefined =>
  innermost(innermost(schema)?.shape?.[name])?.type;

/** Whether a field takes a number, or a list of them. */
export function isNumberField(schema: object, name: string): boolean {
  const field = innermost(innermost(schema)?.shape?.[name]);
  return (field?.type === 'array' ? innermost(field.element) : field)?.type === 'number';
}

/** A text for `Number` to read. Nothing if it could be two numbers, as `1.234` on a German page. */
function asPlainNumber(text: string, locale: string | undefined): string | undefined {
  const plain = plainCharacters(text);
  const local = locale ? readNumber(text, locale) : undefined;
  if (local === undefined) return plain;
  // `<input type="number">` sends a dot for the decimal sign, whatever the language.
  return isNaN(Number(plain)) || Number(plain) === local ? String(local) : undefined;
}

export function readForm(schema: object, form: FormData) {
  const fields = innermost(schema)?.shape ?? {};
  const locale = [form.get(LOCALE_FIELD)].find((it) => typeof it === 'string' && isTag(it)) as
    string | undefined;
  const input = new Map<string, unknown>();
  const ambiguous: string[] = [];

  function valueOf(name: string, value: FormDataEntryValue, type?: string): unknown {
    if (typeof value !== 'string' || !['number', 'bigint', 'date'].includes(type ?? ''))
      return value;
    // zod would take an empty text for 0.
    if (!value.trim()) return undefined;
    // `new Date` would read it in the zone of the machine that it runs on.
    if (type === 'date' && isWallTime(value))
      return new Date(momentOf(value, config.timeZone)).toJSON() ?? value;
    const read = type === 'number' ? asPlainNumber(value, locale) : value;
    if (read === undefined) ambiguous.push(name);
    return read ?? value;
  }

  const sent = valuesByName(form);
  for (const name of new Set([...sent.keys(), ...Object.keys(fields)])) {
    const field = innermost(Object.hasOwn(fields, name) ? fields[name] : undefined);
    const isList = field?.type === 'array';
    const type = isList ? innermost(field.element)?.type : field?.type;
    const values = (sent.get(name) ?? []).map((value) => valueOf(name, value, type));
    // An optional list stays out, and a default applies.
    if (!values.length && !(isList && field === fields[name]!._zod!.def)) continue;
    input.set(name, isList || values.length > 1 ? values : values[0]);
  }
  return { input: Object.fromEntries(input), ambiguous };
}

function isTag(text: string): boolean {
  try {
    return Boolean(new Intl.Locale(text));
  } catch {
    return false;
  }
}

/** In one pass, where `getAll` would read the form once for each name. */
function valuesByName(form: FormData): Map<string, FormDataEntryValue[]> {
  const values = new Map<string, FormDataEntryValue[]>();
  for (const [name, value] of form) {
    // React adds fields of its own.
    if (name.startsWith('$ACTION') || name === LOCALE_FIELD) continue;
    if (!values.has(name)) values.set(name, []);
    values.get(name)!.push(value);
  }
  return values;
}

export const hasTooManyValues = (form: FormData): boolean => [...form.keys()].length > MOST_VALUES;

/** The texts of a form, to put back in its fields. */
export function typedIn(form: FormData): {
  typed: Record<string, string>;
  lists?: Record<string, string[]>;
} {
  if (hasTooManyValues(form)) return { typed: {} };
  const entries = Array.from(valuesByName(form), ([name, values]) => {
    return [name, values.filter((value) => typeof value === 'string')] as const;
  });
  const typed = entries
    .filter(([, texts]) => texts.length === 1)
    .map(([name, [text]]) => [name, text]);
  const lists = entries.filter(([, texts]) => texts.length > 1);
  return {
    typed: Object.fromEntries(typed),
    ...(lists.length && { lists: Object.fromEntries(lists) }),
  };
}
