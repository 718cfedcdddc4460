import fs from 'node:fs';
import path from 'node:path';
import { tidy, type Messages } from '../../i18n/runtime/catalog/messages';
import { pick } from '../../i18n/runtime/catalog/pick';
import {
  flattenLayers,
  keysFor,
  prepare,
  type FlatLayers,
} from '../../i18n/runtime/catalog/prepare';
import { nestedKeysIn } from '../../i18n/runtime/catalog/syntax';
import { readJson } from '../config';
import type { Config } from '../config-schema';

/** A site's catalogs in all languages, as far as the analysis asks about them. */
export class Catalogs {
  readonly namespaces: string[];
  private readonly source: string;
  private readonly languages: string[];
  private readonly read = new Map<string, Record<string, Messages>>();
  private readonly flat = new Map<string, FlatLayers[]>();

  constructor(
    private readonly dir: string,
    private readonly config: Config,
  ) {
    const folders = fs.readdirSync(dir).filter((name) => name[0] !== '.' && !name.includes('.'));
    const wanted = (config.source ?? config.fallback).toLowerCase();
    this.source = folders.find((name) => name.toLowerCase().replaceAll('_', '-') === wanted)!;
    this.languages = folders;
    const files = fs
      .readdirSync(path.join(dir, this.source))
      .filter((name) => /^[^.].*\.json$/.test(name));
    // The hook itself says what is wrong with one that must stay on the server.
    this.namespaces = files
      .map((name) => name.slice(0, -5))
      .filter((ns) => !config.serverOnly?.includes(ns));
  }

  sourceMessages(ns: string): Messages {
    return this.messagesOf(ns)[this.source]!;
  }

  /** Whether the source has this very key, colon and all. */
  has(ns: string, key: string): boolean {
    return this.layersOf(ns)[0]!.at(-1)![1].has(key);
  }

  /** Whether a client component would find a text for a key, in some form. */
  canShow(ns: string, key: string): boolean {
    return (
      this.namespaces.includes(ns) && Object.keys(pick(this.sourceMessages(ns), [key])).length > 0
    );
  }

  /** Why the small hook cannot show these messages in every language, if it cannot. */
  whyNotSmall(ns: string, selectors: string[]): string | undefined {
    if (this.config.icu?.includes(ns)) return `${ns} is written in ICU`;
    for (const layers of this.layersOf(ns)) {
      const key = keysFor(layers, selectors).find((it) => prepare(layers, it) === undefined);
      if (key !== undefined)
        return `${ns}:${key} is more than text, values and plurals in ${layers[0]![0]}`;
    }
  }

  /** Whether one of these messages has `{{n, number}}`, in any language. */
  formatsNumbers(ns: string, selectors: string[]): boolean {
    return this.layersOf(ns).some((layers) =>
      keysFor(layers, selectors).some((key) =>
        /,\s*number\s*\}\}/.test(JSON.stringify(prepare(layers, key)) ?? ''),
      ),
    );
  }

  /** The keys that these messages nest, in any language. One with a value in it ends in a star. */
  nestedIn(ns: string, selectors: string[]): string[] {
    const picked = Object.values(this.messagesOf(ns)).map((messages) => pick(messages, selectors));
    const texts = flattenLayers({ ...picked } as unknown as Record<string, Messages>).flatMap(
      ([, it]) => [...it.values()],
    );
    return [...new Set(texts.flatMap(nestedKeysIn).map((key) => key.replace(/\{\{.*/s, '*')))];
  }

  private messagesOf(ns: string): Record<string, Messages> {
    if (!this.read.has(ns)) {
      const entries = this.languages.map((language) => {
        const file = path.join(this.dir, language, `${ns}.json`);
        return [language, fs.existsSync(file) ? tidy(readJson(file)) : {}];
      });
      this.read.set(ns, Object.fromEntries(entries));
    }
    return this.read.get(ns)!;
  }

  /** For each language: its own texts, and the source's behind them. */
  private layersOf(ns: string): FlatLayers[] {
    if (!this.flat.has(ns)) {
      const all = flattenLayers(this.messagesOf(ns));
      const source = all.find(([language]) => language === this.source)!;
      this.flat.set(
        ns,
        all.map((layer) => (layer === source ? [source] : [layer, source])),
      );
    }
    return this.flat.get(ns)!;
  }
}
