import { parseTree } from 'jsonc-parser';
import { emptyCatalog, parseCatalog } from '../store/catalog-file';
import { groupBy, noteFor, type Unit } from '../store/units';
import { asPlainIcu, hideNumberSigns, NUMBER_SIGN, withDeclaredFormats } from './flutter';
import { splitId, type Format, type Row } from './format';
import { fromIcu, SIMPLE_PLACEHOLDER, toIcu, toIcuPlural } from './icu';

function toMessage(forms: Unit[], side: 'source' | 'text', locale: string): string {
  const { plural, icu, source } = forms[0]!;
  if (icu) return forms[0]![side];
  if (!plural) return toIcu(forms[0]![side], source);
  return toIcuPlural(
    plural.stem,
    forms.map((unit) => [unit.plural!.form, unit[side], unit.source]),
    locale,
  );
}

function placeholdersOf(forms: Unit[]): object | undefined {
  const names = forms.flatMap(({ source, icu }) =>
    icu
      ? Array.from(source.matchAll(/(?<![\w=] *)\{\s*(\w+)\s*[,}]/g), (match) => match[1]!)
      : Array.from(source.match(SIMPLE_PLACEHOLDER) ?? [], (it) => toIcu(it, source).slice(1, -1)),
  );
  if (forms[0]!.plural) names.push('count');
  return names.length ? Object.fromEntries(names.map((name) => [name, {}])) : undefined;
}

function toRow(
  id: { ns?: string; key: string },
  written: string,
  details: Record<string, unknown>,
  locale: string,
): Row {
  const [note, source] = [details.description, details.source_text].map((it) =>
    typeof it === 'string' ? it : undefined,
  );
  // Our own export quotes as ICU does, but a translator may have typed `d'{name}` into it.
  const declared = Object.keys(Object(details.placeholders));
  const quotesValue = [...written.matchAll(/(?<!')'(?:'')*\{(\w+)\}/g)].some(
    ([whole, name]) => declared.includes(name!) && !source?.includes(whole.slice(0, -1)),
  );
  const isFlutters = source === undefined || quotesValue;
  const text = isFlutters ? asPlainIcu(written) : written;
  const row: Row = { ...id, text, note, source };

  function inI18next(isNew: boolean): Row[] {
    try {
      const sources = new Map(source === undefined ? [] : fromIcu(id.key, source, locale));
      const hides = isFlutters && !text.includes(NUMBER_SIGN);
      return fromIcu(id.key, hides ? hideNumberSigns(text) : text, locale).map(([key, form]) => {
        if (hides) form = form.replaceAll(NUMBER_SIGN, '#');
        if (isNew) form = withDeclaredFormats(form, details.placeholders);
        return { ...id, key, text: form, source: sources.get(key), note, bare: true, message: row };
      });
    } catch (error) {
      return [{ ...id, text, refusal: (error as Error).message }];
    }
  }
  return { ...row, inI18next };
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
      const details = {
        description: noteFor({ ...forms[0]!, plural: undefined }, locale) || undefined,
        source_text: toMessage(forms, 'source', locale),
        placeholders: placeholdersOf(forms),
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
          .map(([name, message]): Row => {
            const id = splitId(name.replace(/#plural$/, ''), namespaces);
            if (typeof message !== 'string')
              return { ...id, text: String(message), refusal: 'is not text.' };
            return toRow(id, message, Object(json[`@${name}`]), locale);
          }),
    };
  },
};
