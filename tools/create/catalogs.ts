import fs from 'node:fs';
import { negotiate } from '../../i18n/negotiate';
import { formatConfig, readConfig, readJson } from '../config';
import { namespacesIn, openProject } from '../i18n/project';
import { formatState, stamp, stateFile, stateId, type State } from '../i18n/state';
import { unitsOf } from '../i18n/units';
import { writeJson } from './files';
import type { Plan } from './plan';

const DEMO_NAMESPACES = [
  'about',
  'api',
  'counter',
  'email',
  'formats',
  'home',
  'newsletter',
  'playground',
];
const DEMO_LINKS = ['about', 'formats', 'newsletter'];

type Json = Record<string, unknown>;

/** Notes belong in the source catalog, whichever language that becomes. */
function withNotes(messages: Json, noted: Json): Json {
  for (const [key, value] of Object.entries(noted)) {
    if (key.startsWith('@')) messages[key] = value;
    else if (typeof value === 'object' && messages[key])
      withNotes(messages[key] as Json, value as Json);
  }
  return messages;
}

/** Writes the config and the catalogs, and gives the languages that have no translation yet. */
export function writeCatalogs(from: string, to: string, plan: Plan): string[] {
  const config = readConfig(`${from}/i18n/config.json`);
  const ours = openProject({ dir: `${from}/i18n/locales` });
  const dir = `${to}/i18n/locales`;
  const read = (locale: string, ns: string) => {
    const file = `${ours.folderOf(locale)}/${ns}.json`;
    return (fs.existsSync(file) ? readJson(file) : {}) as Json;
  };
  // de-AT starts from our German; Swiss German or Traditional Chinese starts from nothing.
  const shippedFor = (tag: string) => {
    const best = negotiate(tag, [ours.source, ...ours.targets]);
    return best?.split('-')[0] === tag.split('-')[0] ? best : undefined;
  };
  const source = shippedFor(plan.fallback) ? plan.fallback : ours.source;
  const locales = [...new Set([source, ...Object.keys(plan.locales)])];
  const namespaces = namespacesIn(ours.folderOf(ours.source)).filter(
    (ns) => !plan.minimal || !DEMO_NAMESPACES.includes(ns),
  );

  for (const locale of locales) {
    const shipped = shippedFor(locale);
    for (const ns of namespaces) {
      const messages = shipped ? read(shipped, ns) : {};
      if (locale === source) withNotes(messages, read(ours.source, ns));
      if (ns === 'common' && shipped) {
        (messages.site as Json).name = plan.siteName;
        if (plan.minimal) for (const link of DEMO_LINKS) delete (messages.nav as Json)[link];
      }
      writeJson(`${dir}/${locale}/${ns}.json`, messages);
    }
  }

  const { fallback, minimal, siteName } = plan;
  const publicPaths = minimal ? ['/'] : config.publicPaths;
  const { $schema, ...rest } = config;
  const first = {
    $schema,
    locales: plan.locales,
    fallback,
    source: source === fallback ? undefined : source,
  };
  fs.writeFileSync(
    `${to}/i18n/config.json`,
    formatConfig({ ...first, ...rest, ...first, publicPaths }),
  );
  writeJson(`${to}/i18n/glossary.json`, { [siteName]: "The site's name. Keep it as it is." });

  const site = openProject({ dir });
  const state: State = new Map();
  for (const locale of site.targets) {
    for (const unit of unitsOf(site, locale, state).filter(({ text }) => text)) {
      state.set(
        stateId(locale, unit.ns, unit.key),
        stamp(unit.source, unit.text, shippedFor(locale) !== ours.source),
      );
    }
  }
  fs.writeFileSync(stateFile(dir), formatState(state));
  return locales.filter((locale) => !shippedFor(locale));
}
