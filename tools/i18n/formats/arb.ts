import { parseTree } from 'jsonc-parser';
import { emptyCatalog, parseCatalog } from '../catalog-file';
import { groupBy, type Unit } from '../units';
import { splitId, type Format, type Row } from './format';
import { fromIcu, SIMPLE_PLACEHOLDER, toIcu, toIcuPlural } from './icu';

function toMessage(forms: Unit[], side: 'source' | 'text', locale: string): string {
  const { plural, icu } = forms[0]!;
  if (icu) return forms[0]![side];
  if (!plural) return toIcu(forms[0]![side]);
  return toIcuPlural(
    plural.stem,
    forms.map((unit) => [unit.plural!.form, unit[side]]),
    locale,
  );
}

function toRows(
  id: { ns?: string; key: string },
  message: string,
  details: Record<string, unknown>,
  locale: string,
): Row[] {
  const { description, source_text: original } = details;
  try {
    const sources = new Map(typeof original === 'string' ? fromIcu(id.key, original, locale) : []);
    const note = typeof description === 'string' ? description : undefined;
    return fromIcu(id.key, message, locale).map(([key, text]) => ({
      ...id,
      key,
      text,
      source: sources.get(key),
      note,
      bare: true,
    }));
  } catch (error) {
    return [{ ...id, text: message, refusal: (error as Error).message }];
  }
}

export const arb: Format = {
  write({ locale, units }) {
    // A plain key and a plural may share a name. The plural then keeps a suffix.
    const plain = new Set(
      units.filter((unit) => !unit.plural).map((unit) => `${unit.ns}:${unit.key}`),
    );
    const idOf = ({ ns, key, plural }: Unit) =>
      `${ns}:${plural?.stem ?? key}${plural && plain.has(`${ns}:${plural.stem}`) ? '#plural' : ''}`;
    const entries = [...groupBy(units, idOf)].flatMap(([id, forms]) => {
      const names = forms.flatMap((unit) =>
        Array.from(unit.source.matchAll(SIMPLE_PLACEHOLDER), (match) => match[1]!),
      );
      if (forms[0]!.plural) names.push('count');
      const placeholders = names.length
        ? Object.fromEntries(names.map((name) => [name, {}]))
        : undefined;
      const details = {
        description: forms[0]!.note,
        source_text: toMessage(forms, 'source', locale),
        placeholders,
      };
      return [
        [id, toMessage(forms, 'text', locale)],
        [`@${id}`, details],
      ];
    });
    return `${JSON.stringify({ '@@locale': locale.replaceAll('-', '_'), ...Object.fromEntries(entries) }, null, 2)}\n`;
  },

  read(text) {
    parseCatalog(text, emptyCatalog('')); // Throws with the line, and at too deep a nesting.
    const json = JSON.parse(text) as Record<string, unknown>;
    // From the tree, which keeps both of two keys with one name.
    const pairs = parseTree(text)!.children!.map(({ children }) =>
      children!.map((node) => node.value),
    );
    return {
      locale: typeof json['@@locale'] === 'string' ? json['@@locale'] : undefined,
      rows: (locale, namespaces) =>
        pairs
          .filter(([name]) => !name.startsWith('@'))
          .flatMap(([name, message]): Row[] => {
            const id = splitId(name.replace(/#plural$/, ''), namespaces);
            if (typeof message !== 'string')
              return [{ ...id, text: String(message), refusal: 'is not text.' }];
            const details = Object(json[`@${name}`]);
            const [note, source] = [details.description, details.source_text].map((it) =>
              typeof it === 'string' ? it : undefined,
            );
            const inI18next = () => toRows(id, message, details, locale);
            return [{ ...id, text: message, note, source, inI18next }];
          }),
    };
  },
};
