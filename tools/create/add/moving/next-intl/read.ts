import fs from 'node:fs';
import path from 'node:path';
import { addStyles, icuFault } from '../../../../../i18n/runtime/messages/icu';
import { readCatalog } from '../../../../cli/store/catalog-file';
import { canonicalTag, describeLocale } from '../../../../config/locale-details';
import type { Config } from '../../../../config/schema';
import { dynamicImportsIn } from '../../../../source/imports';
import type { Node, Source } from '../../../../source/parse';
import { modulesBelow } from '../../../../source/site-code';
import { fieldOf, keyOf, nameOf, stringOf } from '../../../../source/values';
import type { App } from '../../app';
import { evaluate, isSpelledOut } from '../evaluate';
import { A_YEAR, inFile, nodesIn, patternOf, type Move } from '../steps';

// What an app has told next-intl, as our config says it.

type Prefixes = Record<string, string>;
interface Routing {
  locales: string[];
  defaultLocale: string;
  localePrefix?: Mode | { mode: Mode; prefixes?: Prefixes };
  pathnames?: Record<string, string | Record<string, string>>;
  domains?: { domain: string; defaultLocale: string; locales?: string[] }[];
  localeCookie?: boolean | { name?: string; maxAge?: number; domain?: string };
  localeDetection?: boolean;
}
type Mode = keyof typeof CLEAN_URLS;

const CLEAN_URLS = { always: 'redirect', 'as-needed': 'default', never: 'prebuilt' } as const;

export interface OldSetup {
  config: Move['config'];
  /** The module with `getRequestConfig`. */
  request: Source;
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
  const [specifier, other] = dynamicImportsIn(request).filter((it) =>
    /^[^$]*\$\{[^}]*\}[^$]*\.json$/.test(it),
  );
  const pattern = specifier && patternOf(app, request, specifier, ['lng']);
  if (!pattern || other)
    throw new Error(
      'does not import one JSON file for each language. Join the files, and import them by the locale.',
    );
  return pattern;
}

/** The time zone and the named formats that the request config returns. */
function formatsIn(app: App, request: Source): Partial<Config> {
  const [returned] = nodesIn(
    request.program,
    (it) => it.type === 'ObjectExpression' && Boolean(fieldOf(it, 'messages')),
  );
  const [timeZone, formats] = ['timeZone', 'formats'].map((name) => {
    const node = fieldOf(returned, name);
    const value = node && evaluate(app.graph, request, node);
    if (isSpelledOut(value)) return value;
    throw new Error(
      `works out its ${name} on each request, and the config can hold only one. Spell it out, and pass any other to the call.`,
    );
  });
  const { number, dateTime } = Object(formats);
  return {
    ...(typeof timeZone === 'string' && { timeZone }),
    ...((number || dateTime) && { icuStyles: { number, date: dateTime, time: dateTime } }),
  };
}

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

function localesOf({ locales, localePrefix, domains = [] }: Routing): Config['locales'] {
  if (domains.some((it) => it.locales?.length !== 1))
    throw new Error('has a domain with several languages, and here a domain has one.');
  const prefixes = (typeof localePrefix === 'object' && localePrefix.prefixes) || {};
  const entries = locales.map((spelt) => {
    const [tag, details] = describeLocale(spelt);
    const prefix = prefixes[spelt]?.slice(1) ?? spelt;
    const domain = domains.find((it) => it.defaultLocale === spelt)?.domain;
    return [
      tag,
      {
        ...details,
        ...(prefix !== tag && { prefix }),
        ...(domain && { origin: `https://${domain}` }),
      },
    ];
  });
  return Object.fromEntries(entries);
}

function pathsOf({ pathnames = {}, locales }: Routing): Config['paths'] {
  const entries = Object.entries(pathnames).flatMap(([route, given]) => {
    const own = locales
      .map((tag) => [canonicalTag(tag), typeof given === 'string' ? given : given[tag]])
      .filter(([, address]) => address && address !== route);
    return own.length ? [[route, Object.fromEntries(own)]] : [];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** A message that is not ICU would fall back here, where next-intl's `t.raw` could still read it. */
function checkCatalog(app: App, name: string): void {
  const { entries, problems } = readCatalog(path.join(app.root, name));
  const faults = [
    ...problems.map(({ key, line, message }) => [line, `${key ?? ''} ${message}`.trim()]),
    ...[...entries].flatMap(([key, { text, line }]) =>
      icuFault(text)
        ? [[line, `${key} is not valid ICU. Put its braces or its markup in single quotes.`]]
        : [],
    ),
  ];
  for (const [line, message] of faults.slice(0, 5))
    app.refusals.push(`${name}:${line ?? 1}  ${message}`);
}

/** Throws at what cannot be kept, with the file. */
export function readOldSetup(app: App): OldSetup {
  const request = argumentOf(app, 'getRequestConfig')?.source;
  if (!request)
    throw new Error(
      'package.json  has next-intl, but no module calls getRequestConfig. Remove the package, if it is not used.',
    );
  const messages = inFile(app, request, () => patternIn(app, request));
  const formats = inFile(app, request, () => formatsIn(app, request));
  const given = app.folder.prerendered
    ? argumentOf(app, 'defineRouting', 'createMiddleware')
    : undefined;

  return inFile(app, given?.source ?? request, () => {
    const routing = given
      ? (evaluate(app.graph, given.source, given.node) as Routing)
      : routingByRequest(app, request, messages);
    if (!isSpelledOut(routing) || (app.folder.prerendered && !given))
      throw new Error(
        'has routing that cannot be read without running it. Spell it out in defineRouting.',
      );
    const { localePrefix = 'always', localeCookie } = routing;
    const cleanUrls =
      given && CLEAN_URLS[typeof localePrefix === 'string' ? localePrefix : localePrefix.mode];
    const { name = 'NEXT_LOCALE', maxAge = A_YEAR, domain } = Object(localeCookie);
    addStyles(formats.icuStyles);
    for (const tag of routing.locales) checkCatalog(app, messages.replace('{{lng}}', tag));
    if (routing.localeDetection === false)
      app.notes.push(
        "Cannot be kept: localeDetection: false. The front page follows the cookie and the browser's language.",
      );
    return {
      request,
      respelled: new Map(
        routing.locales.flatMap((it) => (canonicalTag(it) === it ? [] : [[it, canonicalTag(it)!]])),
      ),
      config: {
        locales: localesOf(routing),
        fallback: canonicalTag(routing.defaultLocale)!,
        cookie: { name, maxAge, domain },
        ...formats,
        languageUrls: Boolean(cleanUrls && cleanUrls !== 'prebuilt'),
        cleanUrls,
        paths: pathsOf(routing),
        messages,
        icu: ['messages'],
      },
    };
  });
}
