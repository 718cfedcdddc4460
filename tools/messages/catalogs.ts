import fs from 'node:fs';
import path from 'node:path';
import { mapStrings } from '../../i18n/runtime/messages/messages';
import { selectedBy } from '../../i18n/runtime/messages/selectors';
import { nestedKeysIn } from '../../i18n/runtime/messages/syntax';
import { catalogsFolder, MESSAGES, messagesFile } from '../config/messages-file';
import { readJson } from '../config/read';
import type { Config } from '../config/schema';

/** A file's texts, by whole key. */
export type Texts = Map<string, string>;

/** A folder named `pt-br` or `pt_BR` is pt-BR. */
export const languageId = (folder: string): string => folder.toLowerCase().replaceAll('_', '-');

export function textsIn(json: unknown): Texts {
  const texts: Texts = new Map();
  mapStrings(json, (text, keys) => void texts.set(keys.join('.'), text));
  return texts;
}

interface CatalogFile {
  /** As JSON with no spaces. In a file that cannot be read, its error as a JSON string. */
  json: string;
  error?: Error;
  texts?: Texts;
}

/** A site's catalog files, for the plugin and for the analysis. Each is read once. */
export class Catalogs {
  /** The languages' folders, the source's first. */
  readonly folders: string[];
  readonly source: string;
  /** Where those folders are. */
  readonly dir: string;
  readonly defaultNamespace: string;
  /** Those that a browser may have. The hook itself says what is wrong with any other. */
  readonly namespaces: string[];
  private readonly files = new Map<string, CatalogFile>();
  private readonly listed = new Map<string, string[]>();
  private readonly nesting = new Map<string, [key: string, nested: string[]][]>();

  constructor(
    private readonly ownDir: string,
    private readonly config: Config,
  ) {
    const dir = (this.dir = catalogsFolder(ownDir, config));
    this.defaultNamespace = config.defaultNamespace ?? 'common';
    const wanted = config.source ?? config.fallback;
    const folders = (fs.existsSync(dir) ? fs.readdirSync(dir).sort() : []).filter(
      (name) => name[0] !== '.' && fs.statSync(path.join(dir, name)).isDirectory(),
    );
    const source = folders.find((name) => languageId(name) === languageId(wanted));
    if (!source)
      throw new Error(
        `${path.join(ownDir, '../config.json')}  There is no ${path.join(dir, wanted)}. Create it, or set "source" to a folder that exists.`,
      );
    this.source = source;
    this.folders = [source, ...folders.filter((name) => name !== source)];
    this.namespaces = this.namespacesIn(source).filter((ns) => !config.serverOnly?.includes(ns));
  }

  namespacesIn(folder: string): string[] {
    if (!this.listed.has(folder)) {
      const names = fs.readdirSync(path.join(this.dir, folder)).sort();
      const files = names.filter((name) => name[0] !== '.' && name.endsWith('.json'));
      const own = files.map((name) => path.basename(name, '.json'));
      const isOutside = this.config.messages && fs.existsSync(this.pathOf(folder, MESSAGES));
      this.listed.set(folder, [...new Set([...own, ...(isOutside ? [MESSAGES] : [])])]);
    }
    return this.listed.get(folder)!;
  }

  pathOf(folder: string, ns: string): string {
    const outside = ns === MESSAGES && messagesFile(this.ownDir, this.config, folder);
    return outside || path.join(this.dir, folder, `${ns}.json`);
  }

  fileOf(folder: string, ns: string): CatalogFile {
    const file = this.pathOf(folder, ns);
    if (!this.files.has(file)) {
      try {
        this.files.set(file, { json: JSON.stringify(readJson(file)) });
      } catch (error) {
        const json = JSON.stringify((error as Error).message);
        this.files.set(file, { json, error: error as Error });
      }
    }
    return this.files.get(file)!;
  }

  /** After an edit of that file. */
  forget(folder: string, ns: string): void {
    this.files.delete(this.pathOf(folder, ns));
    this.nesting.delete(ns);
  }

  textsOf(folder: string, ns: string): Texts {
    if (!this.namespacesIn(folder).includes(ns)) return new Map();
    const file = this.fileOf(folder, ns);
    return (file.texts ??= textsIn(JSON.parse(file.json)));
  }

  /** Whether the source has this very key, colon and all. */
  has(ns: string, key: string): boolean {
    return this.textsOf(this.source, ns).has(key);
  }

  /** Whether a client component would find a text for a key, in some form. */
  canShow(ns: string, key: string): boolean {
    const keys = this.namespaces.includes(ns) ? [...this.textsOf(this.source, ns).keys()] : [];
    return keys.some(selectedBy([key]));
  }

  /** The keys that these messages nest, in any language. One with a value in it ends in a star. */
  nestedIn(ns: string, selectors: string[]): string[] {
    if (!this.nesting.has(ns)) {
      const texts = this.folders
        .filter(
          (it) => this.namespacesIn(it).includes(ns) && this.fileOf(it, ns).json.includes('$t('),
        )
        .flatMap((folder) => [...this.textsOf(folder, ns)].filter(([, it]) => it.includes('$t(')));
      this.nesting.set(
        ns,
        texts.map(([key, text]) => [key, nestedKeysIn(text)]),
      );
    }
    const isSelected = selectedBy(selectors);
    const keys = this.nesting.get(ns)!.flatMap(([key, nested]) => (isSelected(key) ? nested : []));
    return [...new Set(keys.map((key) => key.replace(/\{\{.*/s, '*')))];
  }
}
