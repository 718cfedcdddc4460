import { plainCharacters } from './plain-characters';
import { readNumber } from './read-number';

// A form sends only texts, and nothing at all for a box that is not ticked. The schema says what they
// were meant to be.

/** The field in which `useForm` sends the page's language along. */
export const LOCALE_FIELD = '$locale';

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
    const read = type === 'number' ? asPlainNumber(value, locale) : value;
    if (read === undefined) ambiguous.push(name);
    return read ?? value;
  }

  for (const name of new Set([...namesIn(form), ...Object.keys(fields)])) {
    const field = innermost(Object.hasOwn(fields, name) ? fields[name] : undefined);
    const isList = field?.type === 'array';
    const type = isList ? innermost(field.element)?.type : field?.type;
    const values = form.getAll(name).map((value) => valueOf(name, value, type));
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

/** React adds fields of its own, named `$ACTION…`. */
const namesIn = (form: FormData) =>
  [...new Set(form.keys())].filter((name) => !name.startsWith('$ACTION') && name !== LOCALE_FIELD);

/** The texts of a form, to put back in its fields. */
export function typedIn(form: FormData): {
  typed: Record<string, string>;
  lists?: Record<string, string[]>;
} {
  const entries = namesIn(form).map((name) => {
    return [name, form.getAll(name).filter((value) => typeof value === 'string')] as const;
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
