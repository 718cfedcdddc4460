import 'server-only';
import { chainOf } from '../catalog/chain';
import { isNamespace, readMessages } from '../catalog/files';
import { buildCatalog, bundledCatalog, isIcu } from '../catalog/load';
import { merge, tidy, type Messages } from '../catalog/messages';
import { config, SOURCE_LOCALE, type LiveSource, type Locale } from '../site/settings';
import type { Catalog } from '../site/types';
import { fetchFile, type LiveFile } from './http-source';
import { inShapeOf, vet } from './vet';

interface Copy {
  /** The last good answer, and what is fit to show of it. */
  file?: LiveFile;
  messages?: Messages;
  /** When to ask again; Infinity while a fetch is under way. */
  due: number;
  /** What was wrong last time, so that a lasting fault is logged once. */
  faults: string[];
  fetching?: Promise<void>;
}

// Pages and route handlers each load this module, and must agree on the text.
const shared = globalThis as { liveTranslations?: Map<string, Copy> };
const copies = (shared.liveTranslations ??= new Map<string, Copy>());

const url = process.env.I18N_REMOTE_URL;
const authorization = process.env.I18N_REMOTE_AUTHORIZATION && {
  headersFromEnv: { authorization: 'I18N_REMOTE_AUTHORIZATION' },
};
const building = process.env.NEXT_PHASE === 'phase-production-build';
export const sources: LiveSource[] = building
  ? []
  : [...config.sources, ...(url ? [{ type: 'http' as const, url, ...authorization }] : [])];

const idOf = (source: LiveSource, language: string, ns: string) =>
  `${sources.indexOf(source)} ${language}/${ns}`;

async function refresh(
  copy: Copy,
  source: LiveSource,
  language: string,
  ns: string,
): Promise<void> {
  const faults: string[] = [];
  copy.due = Infinity;
  try {
    copy.file = await fetchFile(source, language, ns, copy.file);
    const inSourceLanguage = copies.get(idOf(source, SOURCE_LOCALE, ns));
    if (language !== SOURCE_LOCALE) await inSourceLanguage?.fetching;

    const shipped = await readMessages(SOURCE_LOCALE, ns);
    const stringsOf = (file?: LiveFile) => inShapeOf(shipped, tidy(file?.json));
    const liveSource = stringsOf(inSourceLanguage?.file);
    const against = { language, source: shipped, liveSource, icu: isIcu(ns) };
    const messages = vet(stringsOf(copy.file), against, faults);
    if (JSON.stringify(messages) !== JSON.stringify(copy.messages)) copy.messages = messages;
  } catch (error) {
    faults.push(
      `${(error as Error).message}. Serving the ${copy.messages ? 'last good' : 'bundled'} text.`,
    );
  }
  // The URL is left out, as it may hold a token.
  for (const fault of faults.filter((fault) => !copy.faults.includes(fault))) {
    console.warn(
      `Live translations, source ${sources.indexOf(source) + 1}, ${language}/${ns}: ${fault}`,
    );
  }
  copy.faults = faults;
  copy.due = performance.now() + (source.refreshSeconds ?? 60) * 1000;
}

/** What each source last said. Starts the fetches that are due, and waits for none. */
function overrides(language: string, ns: string): (Messages | undefined)[] {
  return sources.map((source) => {
    const key = idOf(source, language, ns);
    const copy = copies.get(key) ?? { due: 0, faults: [] };
    copies.set(key, copy);
    if (performance.now() >= copy.due) copy.fetching = refresh(copy, source, language, ns);
    return copy.messages;
  });
}

/** Waits for the fetches that are under way. */
export const refreshed = () => Promise.all(Array.from(copies.values(), (copy) => copy.fetching));

const built = new Map<string, { from: unknown[]; catalog: Promise<Catalog> }>();

/** The bundled catalog with the live sources laid over it. */
export function liveCatalog(locale: Locale, ns: string): Promise<Catalog> {
  if (!sources.length || !isNamespace(ns)) return bundledCatalog(locale, ns);
  const remote = new Map(
    chainOf(config, locale).map((language) => [language, overrides(language, ns)]),
  );
  const from = [...remote.values()].flat();
  const last = process.env.NODE_ENV === 'development' ? undefined : built.get(`${locale}/${ns}`);
  if (last?.from.every((messages, index) => messages === from[index])) return last.catalog;

  const read = async (language: string) =>
    (remote.get(language) ?? []).reduce<Messages>(
      (under, over) => (over ? merge(under, over) : under),
      await readMessages(language, ns),
    );
  const catalog = buildCatalog(locale, ns, read);
  built.set(`${locale}/${ns}`, { from, catalog });
  return catalog;
}
