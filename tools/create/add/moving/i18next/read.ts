import fs from 'node:fs';
import path from 'node:path';
import { readCatalog } from '../../../../cli/store/catalog-file';
import { namespacesIn } from '../../../../cli/store/project';
import { canonicalTag, describeLocale } from '../../../../config/locale-details';
import { MESSAGES } from '../../../../config/messages-file';
import { ownExports } from '../../../../source/exports';
import { dynamicImportsIn, importDeclarations } from '../../../../source/imports';
import { nodesIn, type Node, type Source } from '../../../../source/parse';
import { modulesBelow } from '../../../../source/site-code';
import { fieldOf, keyOf, NOT_LITERAL } from '../../../../source/values';
import type { App } from '../../app';
import { evaluate, isSpelledOut } from '../evaluate';
import { A_YEAR, hasPackage, inFile, patternOf, type Move } from '../steps';

// What an app has told i18next or next-i18next, as our config says it.

export interface OldSetup {
  config: Move['config'];
  /** The module with the options. */
  home: Source;
  /** The source language's keys, by namespace. */
  keys: Map<string, string[]>;
  /** i18next's `fallbackNS`. */
  fallbackNamespaces: string[];
  /** What the app calls its default namespace. */
  defaultName: string;
}

/** A field of any object with i18next's options. */
type Option = (name: string) => unknown;

/** The plugins whose work is done here too. */
const REPLACED = /^i18next-(resources-to-backend|(http|fs)-backend|browser-languagedetector|icu)$/;
/** Options that change what a catalog means, each with the values that it has here. */
const FIXED: Record<string, unknown[]> = {
  keySeparator: ['.', false],
  nsSeparator: [':', false],
  pluralSeparator: ['_'],
  contextSeparator: ['_'],
  compatibilityJSON: ['v4'],
  returnObjects: [false],
  postProcess: [false],
  resources: [],
  basePath: [],
};

const sourcesBelow = (app: App) =>
  modulesBelow(app.root).flatMap((file) => app.graph.moduleOf(file)?.source ?? []);

const isInit = (node: Node) => node.type === 'CallExpression' && keyOf(node.callee) === 'init';

/** The objects that hold i18next's options. An app with none is not on i18next. */
export function optionObjects(app: App): { source: Source; node: Node }[] {
  if (!hasPackage(app, 'i18next') && !hasPackage(app, 'next-i18next')) return [];
  const sources = sourcesBelow(app);
  const named = sources.flatMap((source) =>
    nodesIn(
      source.program,
      (it) => it.type === 'ObjectExpression' && !!fieldOf(it, 'fallbackLng'),
    ).map((node) => ({ source, node })),
  );
  const given = sources
    .filter((source) => importDeclarations(source).some((it) => it.source.value === 'i18next'))
    .flatMap((source) =>
      nodesIn(source.program, isInit).flatMap((call) =>
        'arguments' in call && call.arguments[0] ? { source, node: call.arguments[0] } : [],
      ),
    );
  return named.length ? [...named, ...given] : [];
}

function checkOptions(app: App, option: Option): void {
  const { prefix, suffix, format } = Object(option('interpolation'));
  const changed =
    Object.keys(FIXED).find((name) => ![undefined, ...FIXED[name]!].includes(option(name))) ??
    ((prefix ?? suffix ?? format) && 'interpolation');
  if (changed)
    throw new Error(
      `sets i18next's ${changed}, which cannot be kept. Do without it, or make a new site and use "move-in".`,
    );
  for (const source of sourcesBelow(app)) {
    const names = importDeclarations(source).map((it) => it.source.value);
    const plugin = names.find((it) => /^i18next-|^next-i18n-router/.test(it) && !REPLACED.test(it));
    if (plugin)
      app.refusals.push(
        `${app.pathOf(source.file)}  uses ${plugin}, which Parlance lacks. Take it out first.`,
      );
  }
}

/** `locales/{{lng}}/{{ns}}.json`, or `locales/{{lng}}.json`. */
function patternIn(app: App, option: Option): string {
  const imported = sourcesBelow(app)
    .filter(({ text }) => text.includes('i18next'))
    .flatMap((source) =>
      dynamicImportsIn(source)
        .filter((it) => /^[^$]*\/\$\{[^}]*\}(\/\$\{[^}]*\})?\.json$/.test(it))
        .map((it) => patternOf(app, source, it, ['lng', 'ns'])),
    );
  const served = option('localePath') ?? '/locales';
  const { loadPath = `${String(served)}/{{lng}}/{{ns}}.json` } = Object(option('backend'));
  const [pattern, other] = new Set(imported.length ? imported : [`public${String(loadPath)}`]);
  if (!pattern || other || !fs.existsSync(path.join(app.root, pattern.split('{')[0]!)))
    throw new Error(
      'has no catalogs that can be found. Keep them as <folder>/<language>/<namespace>.json, and load them with import().',
    );
  return pattern;
}

function cookieNameIn(app: App, option: Option): unknown {
  const constants = sourcesBelow(app).flatMap((source) =>
    [...ownExports(source)].flatMap(([name, value]) =>
      /^cookie_?name$|(lang|locale|lng).*cookie|cookie.*(lang|locale|lng)/i.test(name)
        ? [evaluate(app.graph, source, value)]
        : [],
    ),
  );
  const names = [option('cookieName'), Object(option('detection')).lookupCookie, ...constants];
  return names.find((it) => typeof it === 'string');
}

function cleanUrlsOf(app: App, option: Option): Move['config']['cleanUrls'] {
  if (!app.folder.prerendered) return;
  if (option('localeInPath') === 'internal') return 'prebuilt';
  return option('hideDefaultLocale') === true ? 'default' : 'redirect';
}

function keysIn(app: App, pattern: string, language: string): OldSetup['keys'] {
  const file = path.join(app.root, pattern.replace('{{lng}}', language));
  const namespaces = file.includes('{{ns}}') ? namespacesIn(path.dirname(file)) : [MESSAGES];
  return new Map(
    namespaces.map((ns) => [ns, [...readCatalog(file.replace('{{ns}}', ns)).entries.keys()]]),
  );
}

function describe(app: App, option: Option, defaultName: string): Omit<OldSetup, 'home'> {
  checkOptions(app, option);
  const pattern = patternIn(app, option);
  const onDisk = fs.readdirSync(path.join(app.root, pattern.split('{')[0]!));
  const tags = (option('supportedLngs') ??
    onDisk.map((it) => path.basename(it, '.json')).filter(canonicalTag)) as string[];
  const [fallback] = [option('fallbackLng')].flat();
  if (!isSpelledOut(tags) || typeof fallback !== 'string')
    throw new Error(
      'has languages that cannot be read without running it. Spell out supportedLngs and fallbackLng.',
    );
  const cleanUrls = cleanUrlsOf(app, option);
  const languageUrls = Boolean(cleanUrls && cleanUrls !== 'prebuilt');
  const respelled = tags.find((it) => canonicalTag(it) !== it);
  if (respelled)
    throw new Error(
      `has the language "${respelled}". Spell it ${canonicalTag(respelled) ?? 'as a tag'}.`,
    );

  const keys = keysIn(app, pattern, fallback);
  const nameOf = (ns: unknown) => (pattern.includes('{{ns}}') ? String(ns) : MESSAGES);
  const isOurFolder = pattern === `${app.draft.pathOf('i18n/locales')}/{{lng}}/{{ns}}.json`;
  return {
    keys,
    defaultName,
    fallbackNamespaces: [option('fallbackNS') || []].flat().map(nameOf),
    config: {
      locales: Object.fromEntries(tags.map((it) => describeLocale(it))),
      fallback,
      cookie: { name: String(cookieNameIn(app, option) ?? 'i18next'), maxAge: A_YEAR },
      languageUrls,
      cleanUrls,
      messages: isOurFolder ? undefined : pattern,
      defaultNamespace: keys.has(nameOf(defaultName)) ? nameOf(defaultName) : undefined,
      looseTypes: true,
      icu: hasPackage(app, 'i18next-icu') ? [...keys.keys()] : undefined,
    },
  };
}

/** Throws at what cannot be kept, with the file. `ownDefault` is a namespace that the app's hook defaults to. */
export function readOldSetup(app: App, ownDefault?: string): OldSetup {
  const objects = optionObjects(app);
  const option: Option = (name) => {
    const values = objects.flatMap(({ source, node }) => {
      const value = fieldOf(node, name) ?? fieldOf(fieldOf(node, 'i18nextOptions'), name);
      return value ? [evaluate(app.graph, source, value)] : [];
    });
    return values.find((it) => it !== NOT_LITERAL) ?? values[0];
  };
  const stock = hasPackage(app, 'next-i18next') ? 'common' : 'translation';
  const names = [ownDefault, ...[option('defaultNS')].flat(), stock];
  const home = objects[0]!.source;
  const defaultName = names.find((it) => typeof it === 'string')!;
  return { home, ...inFile(app, home, () => describe(app, option, defaultName)) };
}
