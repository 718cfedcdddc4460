import { canonicalTag } from '../../config/locale-details';
import fs from 'node:fs';
import path from 'node:path';
import { i18nFolder } from '../../files/site-folders';
import { ancestorsOf } from '../../../i18n/runtime/routing/locale-chain';
import { catalogsFolder, MESSAGES, messagesFile, siteRootAbove } from '../../config/messages-file';
import type { Config } from '../../config/schema';
import { readConfig, readJson } from '../../config/read';
import { readCatalog, type CatalogFile } from './catalog-file';
import { learnFormats } from '../rules/known-formats';

export const DEFAULT_DIR = `${i18nFolder()}/locales`;

export interface ProjectOptions {
  dir?: string;
  source?: string;
}

/** A folder of `<locale>/<namespace>.json` files, with the site's config if it is beside it. */
export interface Project {
  dir: string;
  configFile: string;
  config?: Config;
  source: string;
  /** Every locale but the source. */
  targets: string[];
  /** The source catalogs, by namespace. */
  sources: Map<string, CatalogFile>;
  folderOf(locale: string): string;
  /** The locales that a regional one inherits from, nearest first. */
  ancestorsOf(locale: string): string[];
  isIcu(ns: string): boolean;
}

export const NAMESPACE_NAME = /^\w[\w-]*$/;

export function namespacesIn(folder: string): string[] {
  const files = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return files
    .filter((name) => /^[^.].*\.json$/.test(name))
    .map((name) => name.slice(0, -5))
    .sort();
}

function configAt(file: string): Config | undefined {
  if (!fs.existsSync(file)) return;
  const json = readJson(file);
  // Another project's config.json is none of our business.
  return 'locales' in Object(json) && 'fallback' in Object(json) ? readConfig(file) : undefined;
}

function localeFolders(dir: string): Map<string, string> {
  const folders = new Map<string, string>();
  for (const name of fs.readdirSync(dir).sort()) {
    const tag = canonicalTag(name);
    if (!tag || !fs.statSync(path.join(dir, name)).isDirectory()) continue;
    if (folders.has(tag))
      throw new Error(`${dir}  ${folders.get(tag)} and ${name} are both ${tag}. Keep one.`);
    folders.set(tag, name);
  }
  return folders;
}

export function openProject(options: ProjectOptions = {}): Project {
  const dir = options.dir ?? DEFAULT_DIR;
  if (!fs.statSync(dir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(
      `${dir}  There is no such folder. Give --dir the one that holds a folder for each locale.`,
    );
  }
  const configFile = path.join(dir, '../config.json');
  const config = path.basename(path.resolve(dir)) === 'locales' ? configAt(configFile) : undefined;
  if (config) learnFormats(path.join(dir, '../formats.ts'));
  const catalogs = catalogsFolder(dir, config);
  const folders = localeFolders(catalogs);
  const folderOf = (locale: string) => path.join(catalogs, folders.get(locale) ?? locale);

  const wanted = options.source ?? config?.source ?? config?.fallback ?? 'en';
  const source = canonicalTag(wanted);
  if (!source || (!folders.has(source) && folders.size)) {
    throw new Error(
      `${dir}  There is no source locale "${wanted}". Give --source one of: ${[...folders.keys()].join(', ')}.`,
    );
  }
  const locales = config ? Object.keys(config.locales) : [...folders.keys()];
  const languages = config ?? {
    locales: Object.fromEntries(locales.map((name) => [name, { name, dir: 'ltr' as const }])),
    fallback: source,
  };
  const sources = new Map(
    namespacesIn(folderOf(source)).map((ns) => [
      ns,
      readCatalog(path.join(folderOf(source), `${ns}.json`)),
    ]),
  );
  const outside = messagesFile(dir, config, source);
  if (outside) sources.set(MESSAGES, readCatalog(outside));
  return {
    dir,
    configFile,
    config,
    source,
    targets: locales.filter((tag) => tag !== source),
    sources,
    folderOf,
    ancestorsOf: (locale) => ancestorsOf({ ...languages, source }, locale),
    isIcu: (ns) => config?.icu?.includes(ns) ?? false,
  };
}

export const fileOf = (project: Project, locale: string, ns: string): string =>
  (ns === MESSAGES && messagesFile(project.dir, project.config, locale)) ||
  path.join(project.folderOf(locale), `${ns}.json`);

/** The project's spelling of a locale that someone typed. With no config, a new one is fine too. */
export function resolveLocale(project: Project, typed: string): string {
  const locale = canonicalTag(typed);
  if (!locale) throw new Error(`"${typed}" is not a language tag. Use one such as sv or pt-BR.`);
  if (!project.config || locale === project.source || project.targets.includes(locale))
    return locale;
  throw new Error(
    `${locale} is not one of the site's locales (${project.targets.join(', ')}). Add it: npm run i18n -- add ${locale}`,
  );
}

/** For every command but `check`: working on half a file would lose the other half. */
export function intact(catalog: CatalogFile): CatalogFile {
  const problem = catalog.problems.find(({ rule }) => catalog.broken || rule === 'duplicate-key');
  if (!problem) return catalog;
  throw new Error(
    `${catalog.file}${problem.line ? `:${problem.line}` : ''}  ${problem.key ? `${problem.key}: ` : ''}${problem.message}`,
  );
}

export function requireCatalogs({ sources, folderOf, source }: Project): void {
  if (!sources.size)
    throw new Error(`${folderOf(source)}  There is no <namespace>.json file here.`);
}

export const siteRootOf = ({ dir }: Project): string => siteRootAbove(dir);
