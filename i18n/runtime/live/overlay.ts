import 'server-only';
import { after } from 'next/server';
import { chainOf } from '../routing/locale-chain';
import { isNamespace, readMessages } from '../messages/files';
import { buildCatalog, bundledCatalog, isIcu, type WrittenCatalog } from '../messages/load';
import { merge, tidy, type Messages } from '../messages/messages';
import { inShapeOf } from '../messages/shape';
import { config, SOURCE_LOCALE, type LiveSource, type Locale } from '../site/settings';
import { fetchFile, timeoutOf, type LiveFile } from './http-source';
import { vet } from './vet';

// On Cloudflare Workers, what a request has started ends with it. So no request waits for another's
// promise, and a fetch that never ends is started again after its deadline.

interface Copy {
  /** The last good answer. */
  file?: LiveFile;
  /** What is fit to show of it, and the files that this was worked out from. */
  vetted?: { messages: Messages; file: LiveFile; inSourceLanguage?: LiveFile; faults: string[] };
  /** When to ask again. */
  due: number;
  isFetching?: boolean;
  /** Whether any fetch has ended, well or not. */
  hasAnswered?: boolean;
  /** What was wrong last time, so that a lasting fault is logged once. */
  fault?: string;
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

function copyOf(source: LiveSource, language: string, ns: string): Copy {
  const id = `${sources.indexOf(source)} ${language}/${ns}`;
  if (!copies.has(id)) copies.set(id, { due: 0 });
  return copies.get(id)!;
}

/** The URL is left out, as it may hold a token. */
const log = (source: LiveSource, language: string, ns: string, fault: string) =>
  console.warn(
    `Live translations, source ${sources.indexOf(source) + 1}, ${language}/${ns}: ${fault}`,
  );

const inSeconds = (seconds: number) => Date.now() + seconds * 1000;

async function refresh(source: LiveSource, language: string, ns: string): Promise<void> {
  const copy = copyOf(source, language, ns);
  Object.assign(copy, { isFetching: true, due: inSeconds(timeoutOf(source) + 1) });
  let fault: string | undefined;
  try {
    copy.file = await fetchFile(source, language, ns, copy.file);
  } catch (error) {
    fault = `${(error as Error).message}. Serving the ${copy.file ? 'last good' : 'bundled'} text.`;
    if (fault !== copy.fault) log(source, language, ns, fault);
  }
  const due = inSeconds(source.refreshSeconds ?? 60);
  Object.assign(copy, { isFetching: false, hasAnswered: true, fault, due });
}

const filesFor = (locale: Locale, ns: string) =>
  sources.flatMap((source) =>
    chainOf(config, locale).map((language) => ({
      source,
      language,
      ...copyOf(source, language, ns),
    })),
  );

/** Starts the fetches that are due, and waits for none. */
function refreshLater(locale: Locale, ns: string): void {
  for (const { source, language, due } of filesFor(locale, ns)) {
    if (Date.now() < due) continue;
    const fetching = refresh(source, language, ns);
    try {
      after(fetching);
    } catch {
      // Outside a request, as in a job, no host ends the fetch.
    }
  }
}

/** Starts the fetches that are due, and waits until none is pending. */
export async function refreshNow(locale: Locale, ns: string): Promise<void> {
  refreshLater(locale, ns);
  const isPending = () => filesFor(locale, ns).some((it) => it.isFetching && Date.now() < it.due);
  while (isPending()) await new Promise((resolve) => setTimeout(resolve, 10));
}

/** What a source last said, as far as it can be shown. It stays the same object while that holds. */
function overridesOf(source: LiveSource, language: string, ns: string, shipped: Messages) {
  const copy = copyOf(source, language, ns);
  const { file, vetted } = copy;
  // Without the source language's file, its text in this one would pass for a translation.
  const { file: inSourceLanguage, hasAnswered } = copyOf(source, SOURCE_LOCALE, ns);
  const isKnown = vetted?.file === file && vetted?.inSourceLanguage === inSourceLanguage;
  if (!file || !hasAnswered || isKnown) return vetted?.messages;

  const stringsOf = (it?: LiveFile) => inShapeOf(shipped, tidy(it?.json));
  const against = {
    language,
    source: shipped,
    liveSource: stringsOf(inSourceLanguage),
    icu: isIcu(ns),
  };
  const faults: string[] = [];
  const fit = vet(stringsOf(file), against, faults);
  for (const fault of faults) if (!vetted?.faults.includes(fault)) log(source, language, ns, fault);
  const messages =
    JSON.stringify(fit) === JSON.stringify(vetted?.messages) ? vetted!.messages : fit;
  copy.vetted = { messages, file, inSourceLanguage, faults };
  return messages;
}

const built = new Map<string, { from: unknown[]; catalog: WrittenCatalog }>();
const shippedSources = new Map<string, Messages>();

/** The bundled catalog with the live sources laid over it. */
export async function liveCatalog(locale: Locale, ns: string): Promise<WrittenCatalog> {
  if (!sources.length || !isNamespace(ns)) return bundledCatalog(locale, ns);
  refreshLater(locale, ns);
  // In `dev` a file may change at any time.
  if (process.env.NODE_ENV === 'development') for (const it of [built, shippedSources]) it.clear();
  const shipped = shippedSources.get(ns) ?? (await readMessages(SOURCE_LOCALE, ns));
  shippedSources.set(ns, shipped);

  const remote = new Map(
    chainOf(config, locale).map((language) => [
      language,
      sources.map((source) => overridesOf(source, language, ns, shipped)),
    ]),
  );
  const from = [...remote.values()].flat();
  const last = built.get(`${locale}/${ns}`);
  if (last?.from.every((messages, index) => messages === from[index])) return last.catalog;

  const read = async (language: string) =>
    (remote.get(language) ?? []).reduce<Messages>(
      (under, over) => (over ? merge(under, over) : under),
      inShapeOf(shipped, await readMessages(language, ns)),
    );
  const catalog = await buildCatalog(locale, ns, read);
  built.set(`${locale}/${ns}`, { from, catalog });
  return catalog;
}
