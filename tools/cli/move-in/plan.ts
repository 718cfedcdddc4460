import { emptyCatalog, readCatalog, type CatalogFile, type Entry } from '../store/catalog-file';
import { v4Names } from '../store/json-v3';
import { markupProblem } from '../rules/markup';
import { fileOf, intact, type Project } from '../store/project';
import { pair, type Change } from '../store/units';

type Leave = (file: string, key: string, entry: Entry, why: string) => void;

/** The catalog with v4's names for its plurals. */
function inV4(catalog: CatalogFile, source: CatalogFile, locale: string, leave: Leave) {
  const names = v4Names(catalog, source, locale);
  // Where a language has one form, or has not written the others, the bare key was that form.
  for (const key of catalog.entries.keys())
    if (
      source.entries.has(`${key}_plural`) &&
      !catalog.entries.has(`${key}_plural`) &&
      !catalog.entries.has(`${key}_0`)
    )
      names.set(key, `${key}_other`);
  // v4 wants `_other` everywhere. In v3 the last form stood for it.
  const entries = new Map<string, Entry>();
  const put = (name: string, key: string, entry: Entry) => {
    const leaf = String(entry.path.at(-1));
    const path =
      name === key ? entry.path : entry.path.with(-1, name.slice(key.length - leaf.length));
    entries.set(name, { ...entry, path });
  };
  for (const [key, entry] of catalog.entries) {
    const name = names.get(key) ?? key;
    const rival = name !== key && (entries.get(name) ?? catalog.entries.get(name));
    if (!rival) put(name, key, entry);
    else if (rival.text !== entry.text)
      leave(catalog.file, key, entry, `would become ${name}, which has a text already.`);
  }
  for (const [key, name] of [...names].reverse()) {
    const other = name.replace(/_[a-z]+$/, '_other');
    if (!entries.has(other)) put(other, key, catalog.entries.get(key)!);
  }
  return { ...catalog, entries };
}

/** Why a string cannot go where the site has one already, if it cannot. */
function clash(
  { entries }: CatalogFile,
  groups: Set<string>,
  key: string,
  { path, text }: Entry,
): string | undefined {
  const own = entries.get(key)?.text;
  if (own && own !== text) return `the site has ${JSON.stringify(own)} there.`;
  if (groups.has(key) || path.some((_, at) => at && entries.get(path.slice(0, at).join('.'))?.text))
    return 'is a text in one catalog and a group in the other.';
}

/** The changes that bring one of the app's namespaces into the site, by locale. The source is first. */
export function planNamespace(
  project: Project,
  ns: string,
  icu: boolean,
  byLocale: Map<string, CatalogFile>,
  leave: Leave,
): [string, Change[]][] {
  const original = byLocale.get(project.source) ?? emptyCatalog('');
  const source = { ...emptyCatalog(''), entries: new Map(project.sources.get(ns)?.entries) };
  const future: Project = { ...project, sources: new Map([[ns, source]]), isIcu: () => icu };
  const refused = new Set<string>();

  const locales = [...byLocale.keys()].sort(
    (a, b) => Number(b === project.source) - Number(a === project.source),
  );
  return locales.map((locale) => {
    const given = byLocale.get(locale)!;
    const catalog = icu ? given : inV4(given, original, locale, leave);
    const isSource = locale === project.source;
    if (isSource)
      for (const [key, entry] of catalog.entries)
        if (!source.entries.has(key)) source.entries.set(key, entry);
    const units = new Map(
      pair(future, ns, locale, catalog, new Map()).map((unit) => [unit.key, unit]),
    );
    const existing = intact(readCatalog(fileOf(project, locale, ns)));
    const groups = new Set(
      [...existing.entries.values()].flatMap(({ path }) =>
        path.map((_, at) => path.slice(0, at).join('.')),
      ),
    );

    const changes = [...catalog.entries].flatMap(([key, entry]): Change[] => {
      const unit = units.get(key) ?? { source: entry.text, icu };
      // What the app's library could render comes in, and `check` reports what is doubtful in it.
      const problem = icu && entry.text ? markupProblem(unit, entry.text, locale) : undefined;
      const broken = problem?.rule === 'icu' ? problem : undefined;
      const why =
        clash(existing, groups, key, entry) ??
        (refused.has(key) ? 'its source text was not taken.' : broken ? broken.message : undefined);
      if (why && isSource) refused.add(key);
      if (why) leave(given.file, key, entry, why);
      const isBlank = !entry.text && typeof entry.path.at(-1) !== 'number';
      return why || isBlank || existing.entries.get(key)?.text
        ? []
        : [{ ns, key, path: entry.path, text: entry.text, source: unit.source }];
    });
    const notes = [...(isSource ? catalog.notes : [])].flatMap(([key, text]) => {
      const change = changes.find((it) => it.key === key || it.key === `${key}_other`);
      const name =
        change && String(change.path.at(-1)).slice(0, change.key === key ? undefined : -6);
      return change && !existing.notes.has(key)
        ? [{ ...change, path: [...change.path.slice(0, -1), `@${name}`, 'description'], text }]
        : [];
    });
    return [locale, [...changes, ...notes]];
  });
}
