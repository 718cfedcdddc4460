import { TYPE } from '@formatjs/icu-messageformat-parser';
import { elementsIn, icuFault, parseIcu } from '../../i18n/runtime/messages/icu';
import { lacksCurrency } from '../../i18n/runtime/messages/rules/prices';
import type { Config } from '../config/schema';
import { mapStrings, type Messages } from '../../i18n/runtime/messages/messages';
import { pluralOf } from '../../i18n/runtime/messages/plurals';
import { NESTING, PLACEHOLDER, splitKey } from '../../i18n/runtime/messages/syntax';

/** One way to call `t`: the messages that the key may resolve to, and the options that pick one. */
interface Call {
  texts: string[];
  kinds: Set<'plain' | 'cardinal' | 'ordinal'>;
  contexts: Set<string>;
  /** Whether the key resolves with no context. */
  direct: boolean;
  /** For a list: the type of what comes back. */
  list?: string;
  icu?: boolean;
  /** Whether it has a price whose currency only the call can give. */
  needsCurrency?: boolean;
}

function shapeOf(value: string | Messages): string {
  if (typeof value === 'string') return 'string';
  if (Array.isArray(value)) return `(${[...new Set(value.map(shapeOf))].join(' | ')})[]`;
  const fields = Object.entries(value).map(
    ([key, item]) => `${JSON.stringify(key)}: ${shapeOf(item)}`,
  );
  return `{ ${fields.join('; ')} }`;
}

function collectCalls(
  branch: Messages,
  icu: boolean,
  prefix = '',
  calls = new Map<string, Call>(),
) {
  const callFor = (key: string) => {
    const call = calls.get(prefix + key) ?? {
      texts: [],
      kinds: new Set(),
      contexts: new Set(),
      direct: false,
      icu,
    };
    calls.set(prefix + key, call);
    return call;
  };
  for (const [name, value] of Object.entries(branch)) {
    if (typeof value !== 'string') {
      collectCalls(value, icu, `${prefix}${name}.`, calls);
      // A message of the same name, such as `item_one` beside the group `item`, comes first.
      const isShadowed = Object.keys(branch).some((other) => other.startsWith(`${name}_`));
      if (!Array.isArray(value) && isShadowed) continue;
      Object.assign(callFor(name), { direct: true, list: shapeOf(value) });
      mapStrings(value, (text) => void callFor(name).texts.push(text));
      continue;
    }
    const stem = icu ? undefined : pluralOf(name, (sibling) => branch[sibling])?.stem;
    const key = stem?.replace(/_ordinal$/, '') ?? name;
    const kind = !stem ? 'plain' : key === stem ? 'cardinal' : 'ordinal';
    callFor(key).direct = true;
    const [, before, context] = /^(.+)_([^_]+)$/.exec(key) ?? [];
    const base = !icu && before;
    if (base) callFor(base).contexts.add(context!);
    for (const call of base ? [callFor(key), callFor(base)] : [callFor(key)]) {
      call.texts.push(value);
      call.kinds.add(kind);
    }
  }
  return calls;
}

const ICU_TYPES: Partial<Record<TYPE, string>> = {
  [TYPE.argument]: 'string | number',
  [TYPE.select]: 'string | number | boolean',
  [TYPE.plural]: 'number',
  [TYPE.number]: 'number',
  [TYPE.date]: "FormatValue<'date'>",
  [TYPE.time]: "FormatValue<'date'>",
};

function icuValues(texts: string[]): Map<string, string> {
  const values = new Map<string, string>();
  for (const element of texts.flatMap((text) =>
    icuFault(text) ? [] : elementsIn(parseIcu(text)),
  )) {
    const type = ICU_TYPES[element.type];
    if (!type || !('value' in element)) continue;
    if (element.type !== TYPE.argument || !values.has(element.value))
      values.set(element.value, type);
  }
  return values;
}

type Calls = Record<string, Map<string, Call>>;

/** The type of each value that a call's messages use, the messages that they nest included. */
function valuesOf(call: Call, ns: string, all: Calls, seen = new Set<Call>()): Map<string, string> {
  const values = call.icu ? icuValues(call.texts) : new Map<string, string>();
  if (call.needsCurrency) values.set('currency', 'string');
  if (call.icu) return values;
  seen.add(call);
  for (const text of call.texts) {
    for (const [, target, options] of text.matchAll(NESTING)) {
      const [space = ns, key] = splitKey(target!);
      const nested = all[space]?.get(key);
      if (!nested || seen.has(nested)) continue;
      for (const [name, type] of valuesOf(nested, space, all, seen)) {
        if (!options?.includes(`"${name}"`)) values.set(name, type);
      }
    }
    for (const [, path, format] of text.matchAll(PLACEHOLDER)) {
      const [name, field] = path!.split('.');
      const formatName = format?.match(/^\w+/)?.[0];
      if (field) values.set(name!, 'object');
      else if (formatName) values.set(name!, `FormatValue<'${formatName}'>`);
      else if (!values.has(name!)) values.set(name!, 'string | number');
    }
  }
  if (!call.kinds.has('plain') && !call.list) values.set('count', 'number');
  return values;
}

function optionsOf(call: Call, ns: string, all: Calls): string {
  const { kinds, contexts, direct, list } = call;
  const fields = [...valuesOf(call, ns, all)].map(
    ([name, type]) => `${JSON.stringify(name)}: ${type}`,
  );
  if (kinds.has('ordinal')) fields.push(kinds.size > 1 ? 'ordinal?: boolean' : 'ordinal: true');
  if (contexts.size) {
    const names = [...contexts].map((context) => JSON.stringify(context)).join(' | ');
    // With a neutral message to land on, any context will do.
    fields.push(direct ? `context?: ${names} | (string & {})` : `context: ${names}`);
  }
  if (list) fields.push('returnObjects: true', `$list?: ${list}`);
  return fields.length ? `{ ${fields.join('; ')} }` : 'object';
}

/** Lets code count through a list: `items.${index}.answer`. */
function itemKeys(ns: string, all: Calls): string {
  const byPattern = new Map<string, Call>();
  for (const [key, call] of all[ns]!) {
    const parts = key.split('.');
    const isIndex = (at: number) =>
      all[ns]!.get(parts.slice(0, at).join('.'))?.list?.endsWith('[]');
    const pattern = parts.map((part, at) => (isIndex(at) ? '${number}' : part)).join('.');
    if (pattern === key || /[`\\$]/.test(key)) continue;
    byPattern.set(pattern, {
      ...call,
      texts: [...call.texts, ...(byPattern.get(pattern)?.texts ?? [])],
    });
  }
  return Array.from(
    byPattern,
    ([pattern, call]) => ` & { [key: \`${pattern}\`]: ${optionsOf(call, ns, all)} }`,
  ).join('');
}

/** The text of i18n/types.generated.ts: for each namespace and key, the options that `t` needs. */
export function keyTypes(
  catalogs: Record<string, unknown>,
  { icu = [], serverOnly = [], currency, defaultNamespace = 'common', looseTypes }: Config,
  isPrerendered = false,
): string {
  const all: Calls = Object.fromEntries(
    Object.entries(catalogs).map(([ns, json]) => [
      ns,
      collectCalls(
        mapStrings(json, (text) => text),
        icu.includes(ns),
      ),
    ]),
  );
  for (const call of currency ? [] : Object.values(all).flatMap((calls) => [...calls.values()]))
    call.needsCurrency = call.texts.some((text) => lacksCurrency(text, call.icu));
  const blocks = Object.entries(all).flatMap(([ns, calls]) => [
    `  ${JSON.stringify(ns)}: {`,
    ...[...calls].map(([key, call]) => `    ${JSON.stringify(key)}: ${optionsOf(call, ns, all)};`),
    `  }${itemKeys(ns, all)};`,
  ]);
  return [
    '// Made from the source catalogs by `dev`, `build` and `typecheck`. Do not edit.',
    ...(looseTypes ? [] : ["import type config from './config.json';"]),
    "import type { Format } from './formats';",
    "import type { FormatValue } from './types';\n",
    'export type { FormatValue };',
    `export type ServerOnly = ${serverOnly.map((ns) => JSON.stringify(ns)).join(' | ') || 'never'};\n`,
    'export interface Keys {',
    ...blocks,
    '}\n',
    'declare global {',
    '  interface I18nSite {',
    ...(looseTypes ? [] : ['    locale: keyof typeof config.locales;', '    keys: Keys;']),
    `    defaultNamespace: ${JSON.stringify(defaultNamespace)};`,
    '    format: Format;',
    '    serverOnly: ServerOnly;',
    `    prerendered: ${isPrerendered};`,
    `    hasCurrency: ${Boolean(currency)};`,
    '  }',
    '}\n',
  ].join('\n');
}
