import fs from 'node:fs';
import { ancestorsOf, writtenForm } from '../../i18n/runtime/routing/locale-chain';
import { negotiate } from '../../i18n/runtime/routing/negotiate';
import { formatConfig, readConfig, readJson, withLocales } from '../config/read';
import { namespacesIn, openProject, type Project } from '../cli/store/project';
import {
  formatState,
  readRecords,
  stamp,
  stateFile,
  stateId,
  type State,
} from '../cli/store/state';
import { unitsOf } from '../cli/store/all-units';
import { PACKAGE_NAME } from '../files/package-name';
import { pathFrom } from '../files/paths';
import { toJson, writeTree } from '../files/tree';
import type { SitePlan } from './plan';
import { SERVER_NAMESPACES } from './static';

/** How config.json names its schema, from the site's i18n folder. */
export const schemaFrom = (i18n: string): string =>
  pathFrom(i18n, `node_modules/${PACKAGE_NAME}/config.schema.json`);

/** What a site has without the demo. */
export const SITE_NAMESPACES = ['common', 'error', 'validation'];
const DEMO_LINKS = ['about', 'formats', 'guides', 'newsletter'];

type Json = Record<string, unknown>;

/** Takes the demo's strings out of a `common` catalog. */
export function dropDemoStrings(common: Json): void {
  for (const link of DEMO_LINKS) delete (common.nav as Json)[link];
  delete common.footer;
}

/** Notes belong in the source catalog, whichever language that becomes. */
function withNotes(messages: Json, noted: Json): Json {
  for (const [key, value] of Object.entries(noted)) {
    if (key.startsWith('@')) messages[key] = value;
    else if (typeof value === 'object' && messages[key])
      withNotes(messages[key] as Json, value as Json);
  }
  return messages;
}

const inherits = (tag: string, tags: string[]) => {
  const locales = Object.fromEntries(tags.map((it) => [it, { name: it, dir: 'ltr' as const }]));
  return ancestorsOf({ locales, fallback: tag }, tag).length > 0;
};

/**
 * The language of ours that a site's locale starts from: German for de-AT, unless it inherits from
 * another of the site's `tags`. Swiss German and Traditional Chinese start from nothing.
 */
export function shippedFor(ours: Project, tag: string, tags: string[] = []): string | undefined {
  const best = negotiate(tag, [ours.source, ...ours.targets]);
  return best && writtenForm(best) === writtenForm(tag) && !inherits(tag, tags) ? best : undefined;
}

/** Switzerland and Liechtenstein write no ß. */
export const spelledFor = (tag: string, text: string): string =>
  /^de-(CH|LI)/.test(tag) ? text.replaceAll('ß', 'ss') : text;

const inLayout = ({ prerender }: SitePlan, text: string) =>
  prerender ? text.replace('app/', 'app/[locale]/') : text;

/** Writes the config and the catalogs, and gives the languages that have no translation yet. */
export function writeCatalogs(from: string, to: string, plan: SitePlan): string[] {
  const config = readConfig(`${from}/i18n/config.json`);
  const ours = openProject({ dir: `${from}/i18n/locales` });
  const dir = `${to}/i18n/locales`;
  const read = (locale: string, ns: string) => {
    const file = `${ours.folderOf(locale)}/${ns}.json`;
    return (fs.existsSync(file) ? readJson(file) : {}) as Json;
  };
  const source = shippedFor(ours, plan.fallback) ? plan.fallback : ours.source;
  const locales = [...new Set([source, ...Object.keys(plan.locales)])];
  const namespaces = namespacesIn(ours.folderOf(ours.source)).filter((ns) =>
    plan.minimal
      ? SITE_NAMESPACES.includes(ns)
      : !(plan.isStatic && SERVER_NAMESPACES.includes(ns)),
  );

  for (const locale of locales) {
    const shipped = shippedFor(ours, locale, locale === source ? [] : locales);
    for (const ns of namespaces) {
      const messages = shipped ? read(shipped, ns) : {};
      if (locale === source) withNotes(messages, read(ours.source, ns));
      if (ns === 'common' && shipped) {
        (messages.site as Json).name = plan.siteName;
        if (plan.minimal) dropDemoStrings(messages);
        if (plan.isStatic) delete (messages.nav as Json).newsletter;
      }
      writeTree(dir, { [`${locale}/${ns}.json`]: spelledFor(locale, toJson(messages)) });
    }
  }

  const { cleanUrls, fallback, minimal, siteName } = plan;
  const publicPaths = minimal
    ? ['/']
    : config.publicPaths.filter((it) => !plan.isStatic || it !== '/newsletter');
  const rest = withLocales(config, plan.locales);
  const first = {
    $schema: schemaFrom('i18n'),
    locales: plan.locales,
    fallback,
    source: source === fallback ? undefined : source,
  };
  fs.writeFileSync(
    `${to}/i18n/config.json`,
    formatConfig({
      ...first,
      ...rest,
      ...first,
      publicPaths,
      cleanUrls,
      documents: minimal ? undefined : config.documents?.map((it) => inLayout(plan, it)),
      ...(cleanUrls === 'prebuilt' && { languageUrls: false, paths: undefined }),
      ...(minimal && { icu: undefined, paths: undefined, publicCatalogs: undefined }),
    }),
  );
  const glossary = { [siteName]: "The site's name. Keep it as it is." };
  fs.writeFileSync(`${to}/i18n/glossary.json`, toJson(glossary));
  return locales.filter((locale) => !shippedFor(ours, locale));
}

/** Records a new site's translations, once its catalogs and its articles are there. */
export function writeState(from: string, to: string, plan: SitePlan): void {
  const dir = `${to}/i18n/locales`;
  const [ours, site] = [openProject({ dir: `${from}/i18n/locales` }), openProject({ dir })];
  const state: State = new Map();
  for (const locale of site.targets) {
    for (const unit of unitsOf(site, locale, state).filter(({ text }) => text)) {
      state.set(
        stateId(locale, unit.ns, unit.key),
        stamp(unit.source, unit.text, { machine: shippedFor(ours, locale) !== ours.source }),
      );
    }
  }
  // Some languages do without one of the demo's guides, to show the notice.
  const waived = [...(plan.minimal ? [] : readRecords(ours.dir).accepted)]
    .filter(([id]) => site.targets.some((locale) => id.startsWith(`missing ${locale}/`)))
    .map(([id, record]) => [inLayout(plan, id), record] as const);
  fs.writeFileSync(stateFile(dir), formatState(state, { accepted: new Map(waived) }));
}
