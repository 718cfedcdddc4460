import fs from 'node:fs';
import { writtenForm } from '../../../i18n/runtime/routing/locale-chain';
import { formatsIn } from '../../../i18n/runtime/messages/rules/markup';
import { formatConfig, parseConfig } from '../../config/read';
import type { Config } from '../../config/schema';
import { describeLocale, directionOf } from '../../config/locale-details';
import { writeFiles } from '../../files/write';
import type { CatalogFile } from '../store/catalog-file';
import { planNamespace } from '../move-in/plan';
import { readApp, type App, type ReadOptions } from '../move-in/read-app';
import { fileOf, NAMESPACE_NAME, type Project } from '../store/project';
import { filesToSave } from '../store/save';
import { knownFormats } from '../rules/known-formats';
import { groupBy, type Change } from '../store/units';

/** The site's source language must be among the app's. `en-US` will do for `en`. */
function alignSource({ catalogs }: App, { source }: Project, folder: string): void {
  if (catalogs.has(source)) return;
  const alike = [...catalogs.keys()].filter((tag) => writtenForm(tag) === writtenForm(source));
  if (alike.length !== 1)
    throw new Error(
      `${folder}  has no ${source}, which is the site's source language. Make one of ${[...catalogs.keys()].join(', ')} the source first.`,
    );
  console.log(`Note: ${alike[0]} comes in as ${source}, the source language.`);
  catalogs.set(source, catalogs.get(alike[0]!)!).delete(alike[0]!);
}

/** A namespace has one syntax, and some file systems take Error.json for error.json. */
function nameFor(project: Project, ns: string, icu: boolean): string {
  const taken = [...project.sources.keys()].find((it) => it.toLowerCase() === ns.toLowerCase());
  if (!taken || (taken === ns && project.isIcu(ns) === icu)) return ns;
  console.log(
    `Note: the site has a namespace "${taken}" of its own, so "${ns}" comes in as "${ns}-app".`,
  );
  return `${ns}-app`;
}

/** A tag does not always tell the script: Kurdish is written in both Latin and Arabic letters. */
function describeNew(tag: string, catalogs: Map<string, CatalogFile>): Config['locales'][string] {
  const [, details] = describeLocale(tag);
  const texts = [...catalogs.values()].flatMap(({ entries }) =>
    Array.from(entries.values(), ({ text }) => text),
  );
  const dir = directionOf(texts);
  if (!dir || dir === details.dir) return details;
  // Latin letters may just be text that nobody has translated yet.
  if (dir === 'ltr') {
    console.log(
      `Note: ${tag} is added as "rtl", but most of its text runs left to right. Check "dir" in config.json.`,
    );
    return details;
  }
  console.log(
    `Note: ${tag} is mostly written left to right, but its text runs right to left. It is added as "rtl".`,
  );
  return { ...details, dir };
}

/** i18next has only these. Any other was the app's own, and may mean something else here. */
const STOCK_FORMATS = ['number', 'currency', 'datetime', 'relativetime', 'list'];

function noteOwnFormats(changes: Change[]): void {
  const uses = changes.flatMap(({ ns, key, text }) =>
    formatsIn(text).map((name) => ({ name, place: `${ns}:${key}` })),
  );
  for (const [name, [first]] of groupBy(uses, (use) => use.name)) {
    if (STOCK_FORMATS.includes(name.toLowerCase())) continue;
    const here = knownFormats.has(name)
      ? `This site's format of that name may mean something else${name === 'percent' ? ': it shows 0.42 as 42%' : ''}`
      : 'This site has none of that name';
    console.log(
      `Note: the format "${name}", as in ${first!.place}, was the app's own. ${here}. Define the app's in formats.ts.`,
    );
  }
}

export function moveIn(
  project: Project,
  folder: string,
  options: ReadOptions & { dryRun?: boolean },
): number {
  const { config } = project;
  if (options.namespace !== undefined && !NAMESPACE_NAME.test(options.namespace))
    throw new Error(`"${options.namespace}" cannot be a namespace. Use letters, digits, _ and -.`);
  const app = readApp(folder, options);
  if (app.icu && !config)
    throw new Error(
      'ICU messages need a config.json beside the catalog folder, to list their namespaces.',
    );
  alignSource(app, project, folder);

  const locales = { ...config?.locales };
  const namespaces = new Map<string, Map<string, CatalogFile>>();
  for (const [locale, catalogs] of app.catalogs) {
    try {
      if (locale !== project.source) locales[locale] ??= describeNew(locale, catalogs);
    } catch (error) {
      app.left.push(`${locale}  ${(error as Error).message}`);
      continue;
    }
    for (const [ns, catalog] of catalogs)
      namespaces.set(ns, (namespaces.get(ns) ?? new Map()).set(locale, catalog));
  }

  const changes = new Map<string, Change[]>();
  const names = [...namespaces].map(([ns, byLocale]) => {
    const name = nameFor(project, ns, app.icu);
    const planned = planNamespace(project, name, app.icu, byLocale, (file, key, { line }, why) =>
      app.left.push(`${file}:${line}  ${ns}:${key}: ${why}`),
    );
    for (const [locale, some] of planned)
      changes.set(locale, [...(changes.get(locale) ?? []), ...some]);
    return name;
  });

  const files = filesToSave(project, [...changes]);
  for (const file of names.map((ns) => fileOf(project, project.source, ns)))
    if (!files.has(file) && !fs.existsSync(file)) files.set(file, '{}\n');
  const added = Object.keys(locales).filter((tag) => !config?.locales[tag]);
  const icu = app.icu ? [...new Set([...(config!.icu ?? []), ...names])] : config?.icu;
  if (config && (added.length || icu?.length !== config.icu?.length))
    files.set(
      project.configFile,
      formatConfig(parseConfig({ ...config, locales, icu }, project.configFile)),
    );
  if (!options.dryRun) writeFiles(files, project.dir);

  if (!app.icu) noteOwnFormats([...changes.values()].flat());
  for (const line of app.left) console.log(`skipped  ${line}`.replace(/\p{Cc}/gu, ' '));
  console.log(`Namespaces, in ${app.icu ? 'ICU' : "i18next's syntax"}: ${names.join(', ')}.`);
  for (const [locale, some] of changes)
    console.log(
      `${locale}: ${some.length} added${config && added.includes(locale) ? ', and the language is new' : ''}.`,
    );
  console.log(
    `Skipped: ${app.left.length}.${options.dryRun ? ' Dry run: nothing was written.' : ''}`,
  );
  return app.left.length ? 1 : 0;
}
