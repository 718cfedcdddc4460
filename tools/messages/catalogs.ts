import fs from 'node:fs';
import path from 'node:path';
import { hasIcuSyntax } from '../../i18n/runtime/messages/icu';
import { ICU_MARK } from '../../i18n/runtime/messages/icu-parts';
import { mapStrings, tidy, type Messages } from '../../i18n/runtime/messages/messages';
import { pick } from '../../i18n/runtime/messages/pick';
import {
  flattenLayers,
  hasFormat,
  prepare,
  type FlatLayers,
} from '../../i18n/runtime/messages/prepare';
import { nestedKeysIn } from '../../i18n/runtime/messages/syntax';
import { readJson } from '../config/read';
import type { Config } from '../config/schema';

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

  /** What it takes to show these messages in every language: formats, or for some reason i18next. */
  needsOf(ns: string, selectors: string[]): { hasFormats?: boolean; whyI18next?: string } {
    let hasFormats = false;
    for (const layers of this.layersOf(ns)) {
      const prepared = prepare(layers, selectors);
      if (!('texts' in prepared))
        return {
          whyI18next: `only i18next can show ${ns}:${prepared.takesI18next} in ${layers[0]![0]}`,
        };
      hasFormats ||= prepared.texts.some(([, , text]) => hasFormat(text));
    }
    return { hasFormats };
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
      const messages = this.messagesOf(ns);
      // Whatever ICU has, the server compiles.
      const asCompiled = (text: string) => (hasIcuSyntax(text) ? ICU_MARK : text);
      const all = flattenLayers(
        this.config.icu?.includes(ns)
          ? (mapStrings(messages, asCompiled) as typeof messages)
          : messages,
      );
      const source = all.find(([language]) => language === this.source)!;
      this.flat.set(
        ns,
        all.map((layer) => (layer === source ? [source] : [layer, source])),
      );
    }
    return this.flat.get(ns)!;
  }
}
