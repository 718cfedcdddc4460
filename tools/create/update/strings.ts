import path from 'node:path';
import { counterpart, mapStrings } from '../../../i18n/runtime/messages/messages';
import type { Path } from '../../cli/store/catalog-file';
import { openProject } from '../../cli/store/project';
import { filesToSave } from '../../cli/store/save';
import { unitsOf } from '../../cli/store/all-units';
import { pathFrom } from '../../files/paths';
import { setupOf } from '../add/template';
import { shippedFor, spelledFor } from '../catalogs';
import { PACKAGE, type SiteRecord } from '../release';
import type { Draft } from './draft';

/** Adds the strings that are new since `base`, in each language that we have them in. */
export function addStrings(
  site: Draft,
  base: SiteRecord['strings'],
  next: SiteRecord['strings'],
): void {
  const ours = openProject({ dir: path.join(PACKAGE, 'i18n/locales') });
  const theirs = openProject({ dir: path.join(site.root, site.pathOf('i18n/locales')) });
  const tags = [theirs.source, ...theirs.targets];
  const has = (strings: unknown, path: Path) =>
    counterpart(
      mapStrings(strings, (text) => text),
      path.map(String),
    );
  const shipped = (locale: string) =>
    unitsOf(ours, locale, new Map())
      .filter(({ ns, path, text }) => text && has(next[ns], path) && !has(base[ns], path))
      .map((unit) => ({ ...unit, ns: setupOf(site)?.switcherNamespace ?? unit.ns }));
  const sourceLocale = shippedFor(ours, theirs.source) ?? ours.source;
  // A key that the owner has written meanwhile keeps their text, and gets none of our translations.
  const isFree = ({ ns, key }: { ns: string; key: string }) =>
    !theirs.sources.get(ns)?.entries.has(key);
  const sources = shipped(sourceLocale).filter(isFree);
  if (!sources.length) return;

  const changes = tags.map((locale) => {
    const from = locale === theirs.source ? sourceLocale : shippedFor(ours, locale, tags);
    const units = (from ? shipped(from) : []).filter(isFree).map((unit) => ({
      ...unit,
      text: spelledFor(locale, unit.text),
      byMachine: true,
      source:
        sources.find(({ ns, key }) => ns === unit.ns && key === unit.key)?.text ?? unit.source,
    }));
    return [locale, units] as const;
  });
  for (const [file, text] of filesToSave(theirs, changes))
    site.write(site.nameOf(pathFrom(site.root, file)), text);
  for (const { ns, key } of sources) site.say('added', `the string ${ns}:${key}`);
  if (!shippedFor(ours, theirs.source))
    site.say('note', `those strings are in ${ours.source}. Rewrite them in ${theirs.source}.`);
}
