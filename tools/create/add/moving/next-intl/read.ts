import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { addStyles, icuFault, styleNamed } from '../../../../../i18n/runtime/messages/icu';
import { readCatalog } from '../../../../cli/store/catalog-file';
import { canonicalTag } from '../../../../config/locale-details';
import type { Config } from '../../../../config/schema';
import { dynamicImportsIn } from '../../../../source/imports';
import { contains, nodesIn, type Node, type Source } from '../../../../source/parse';
import { modulesBelow } from '../../../../source/site-code';
import { fieldOf, keyOf, nameOf, stringOf } from '../../../../source/values';
import type { App } from '../../app';
import { evaluate, isSpelledOut } from '../evaluate';
import { inFile, patternOf, type Move } from '../steps';
import { configOf, lossesOf, type Routing } from './routing';

// What an app has told next-intl, as our config says it.

export interface OldSetup {
  config: Move['config'];
  /** The module with `getRequestConfig`. */
  request: Source;
  /** Whether that works out a time zone, a time or formats, which our config cannot hold. */
  variesByRequest: boolean;
  /** What cannot be kept. */
  losses: string[];
  /** The tags that the app spells in another way than we do, as `pt-br`. */
  respelled: Map<string, string>;
}

/** The first argument of the first call of this name, in any module. */
function argumentOf(app: App, ...names: string[]): { source: Source; node: Node } | undefined {
  const sources = modulesBelow(app.root).flatMap((file) => app.graph.moduleOf(file)?.source ?? []);
  for (const name of names)
    for (const source of sources.filter(({ text }) => text.includes('next-intl'))) {
      const [call] = nodesIn(source.program, (it) => 'callee' in it && nameOf(it.callee) === name);
      const node = call && 'arguments' in call && call.arguments[0];
      if (node) return { source, node };
    }
}

/** `messages/{{lng}}.json`, from the import that loads the catalog. */
function patternIn(app: App, request: Source): string {
  const patterns = dynamicImportsIn(request)
    .filter((it) => /^[^$]*\$\{[^}]*\}[^$]*\.json$/.test(it))
    .map((specifier) => patternOf(app, request, specifier, ['lng']));
  const [pattern, other] = new Set(patterns);
  if (!pattern || other)
    throw new Error(
      'does not import one JSON file for each language. Join the files, and import them by the locale.',
    );
  return pattern;
}

/** Each style, with the options that are the same on every request. The request config gives the rest. */
function fixedStyles(styles: unknown): Record<string, object> | undefined {
  const fixed = Object.entries(Object(styles)).map(([name, options]) => [
    name,
    Object.fromEntries(Object.entries(Object(options)).filter(([, it]) => isSpelledOut(it))),
  ]);
  return fixed.length ? Object.fromEntries(fixed) : undefined;
}

/** In a message, next-intl adds a style to the built-in one of that name. The config's replaces it. */
function withBuiltIn(kind: string, styles?: Record<string, object>) {
  const whole = Object.entries(styles ?? {}).map(([name, options]) => [
    name,
    { ...styleNamed(kind, name), ...options },
  ]);
  return styles && (Object.fromEntries(whole) as Record<string, object>);
}

/** The time zone, the time and the named formats that the request config returns. */
function settingsIn(app: App, request: Source) {
  const [first, ...others] = nodesIn(request.program, (it) => Boolean(fieldOf(it, 'messages'))).map(
    (returned) => {
      const [timeZone, formats, now] = ['timeZone', 'formats', 'now'].map((name) => {
        const node = fieldOf(returned, name);
        return node && evaluate(app.graph, request, node);
      });
      const hasSpread = contains(returned, (it) => it.type === 'SpreadElement');
      return { timeZone, formats, mayDiffer: hasSpread || now !== undefined };
    },
  );
  const { timeZone, formats, mayDiffer } = { ...first };
  const { list, displayName } = Object(formats);
  const [number, dateTime] = ['number', 'dateTime'].map((it) => fixedStyles(Object(formats)[it]));
  const isSame = isSpelledOut(first) && others.every((it) => isDeepStrictEqual(it, first));
  const icuStyles = {
    number: withBuiltIn('number', number),
    date: withBuiltIn('date', dateTime),
    time: withBuiltIn('time', dateTime),
  };
  // `useFormatter` takes a style as the app has spelt it.
  const suitsFormatter = isDeepStrictEqual([icuStyles.number, icuStyles.date], [number, dateTime]);
  const config: Partial<Config> = {
    ...(typeof timeZone === 'string' && { timeZone }),
    ...((number || dateTime) && { icuStyles }),
  };
  const saysMore = Boolean(mayDiffer || list || displayName) || !suitsFormatter;
  return { config, variesByRequest: !first || !isSame || saysMore };
}

const unusedIn = ({ program }: Source): string[] =>
  ['onError', 'getMessageFallback']
    .filter((name) => contains(program, (it) => keyOf(it) === name))
    .map((name) => `${name} is not called. "check" finds missing and broken messages.`);

/** With no routing: the languages that have a file, and the default and the cookie that the code names. */
function routingByRequest(app: App, request: Source, pattern: string): Routing {
  const [start = '', end = ''] = pattern.split('{{lng}}');
  const locales = fs
    .readdirSync(path.join(app.root, start))
    .map((name) => name.replace(/\.json$/, ''))
    .filter((tag) => canonicalTag(tag) && fs.existsSync(path.join(app.root, start + tag + end)));
  const sources = [...app.graph.reach([request.file]).keys()].map(
    (it) => app.graph.moduleOf(it)!.source,
  );
  const valuesOf = (partOf: (node: Node) => Node | undefined) =>
    sources.flatMap((source) =>
      nodesIn(source.program, (it) => Boolean(partOf(it))).map((it) =>
        evaluate(app.graph, source, partOf(it)),
      ),
    );
  const defaults = valuesOf((it) => (it.type === 'LogicalExpression' ? it.right : undefined));
  const [name] = valuesOf((it) =>
    it.type === 'MemberExpression' && keyOf(it) === 'value' && it.object.type === 'CallExpression'
      ? it.object.arguments[0]
      : undefined,
  );
  const named = nodesIn(request.program, (it) => it.type === 'Literal').map(stringOf);
  const defaultLocale = [...defaults, ...named, 'en', locales[0]].find((it) =>
    locales.includes(it as string),
  );
  return {
    locales,
    defaultLocale: defaultLocale as string,
    localeCookie: typeof name === 'string' && { name },
  };
}

/** Why a message would not show here as it has, if it would not. */
function faultOf(text: string, inSource = ''): string | undefined {
  const fault = icuFault(text);
  if (fault?.includes('icuStyles')) return fault;
  // It would fall back, where next-intl's `t.raw` could still read it.
  if (fault && !icuFault(inSource))
    return 'is not valid ICU. Put its braces or its markup in single quotes.';
}

function checkCatalogs(app: App, pattern: string, { locales, defaultLocale }: Routing): void {
  const nameFor = (tag: string) => pattern.replace('{{lng}}', tag);
  const read = (tag: string) => readCatalog(path.join(app.root, nameFor(tag)));
  const source = read(defaultLocale).entries;
  for (const tag of locales) {
    const { entries, problems } = read(tag);
    const faults = [
      ...problems
        .filter(({ rule }) => rule !== 'not-text')
        .map(({ key, line, message }) => [line, `${key ?? ''} ${message}`.trim()]),
      ...[...entries].flatMap(([key, { text, line }]) => {
        const fault = faultOf(text, source.get(key)?.text);
        return fault ? [[line, `${key} ${fault}`]] : [];
      }),
    ];
    for (const [line, message] of faults.slice(0, 5))
      app.refusals.push(`${nameFor(tag)}:${line ?? 1}  ${message}`);
  }
}

/** Throws at what cannot be kept, with the file. */
export function readOldSetup(app: App): OldSetup {
  const request = argumentOf(app, 'getRequestConfig')?.source;
  if (!request)
    throw new Error(
      'package.json  has next-intl, but no module calls getRequestConfig. Remove the package, if it is not used.',
    );
  const messages = inFile(app, request, () => patternIn(app, request));
  const { config: formats, variesByRequest } = settingsIn(app, request);
  const given = app.folder.prerendered
    ? argumentOf(app, 'defineRouting', 'createMiddleware')
    : undefined;

  return inFile(app, given?.source ?? request, () => {
    if (app.folder.prerendered && !given)
      throw new Error('is for an app with [locale], but no module calls defineRouting. Add that.');
    const routing = given
      ? (evaluate(app.graph, given.source, given.node) as Routing)
      : routingByRequest(app, request, messages);
    const config = configOf(routing, Boolean(given));
    addStyles(formats.icuStyles);
    checkCatalogs(app, messages, routing);
    return {
      request,
      variesByRequest,
      losses: [...lossesOf(routing, config), ...unusedIn(request)],
      respelled: new Map(
        routing.locales.flatMap((it) => (canonicalTag(it) === it ? [] : [[it, canonicalTag(it)!]])),
      ),
      config: { ...config, ...formats, messages, icu: ['messages'] },
    };
  });
}
