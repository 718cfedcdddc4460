import fs from 'node:fs';
import path from 'node:path';
import { relativeImport } from '../../files/paths';
import type { Library, Translation } from './library';

// An address stays as the source has it, unless it would then lead nowhere.

const ENDINGS = ['', '.tsx', '.ts', '.jsx', '.js'];

/** What a link to a document ends with: `hello` for `posts/hello.md` and for `hello/index.mdx`. */
function lastNameOf(address: string, source: string): string | undefined {
  const names = address.split('/').map((it) => it.split('.')[0]!);
  return names.findLast((it) => it && !['index', 'page', source].includes(it));
}

const indexes = new WeakMap<Library, Map<string | undefined, string[]>>();

function documentsAt(library: Library, address: string): string[] {
  const { source } = library.project;
  if (!indexes.has(library)) {
    const index = new Map<string | undefined, string[]>();
    for (const ns of library.templates.keys())
      index.set(lastNameOf(ns, source), [...(index.get(lastNameOf(ns, source)) ?? []), ns]);
    indexes.set(library, index);
  }
  return indexes.get(library)!.get(lastNameOf(address, source)) ?? [];
}

/** `slugs` are those of the translation's own headings. */
export function addressesFor(
  library: Library,
  locale: string,
  { ns, file }: Translation,
  slugs?: string[],
) {
  /** A heading's id is made of its words. */
  function headingIn(address: string, id: string): string {
    const isIt = (it: string) => it === id || encodeURI(it) === id;
    const hasIt = (name: string) => library.read(name).document?.slugs.some(isIt);
    const [name, rival] = (address ? documentsAt(library, address) : [ns]).filter(hasIt);
    if (!name || rival) return id;
    const before = library.read(name).document!.slugs;
    const after = name === ns ? slugs : library.read(name, locale).document?.slugs;
    const at = before.findIndex(isIt);
    return after?.length === before.length && after[at] !== before[at] ? after[at]! : id;
  }

  /** The translation may lie in another folder than the file that it imports or shows. */
  function fromHere(address: string): string {
    const [there, here] = [library.fileOf(ns, library.project.source), file].map((it) =>
      path.join(it, '..', address),
    );
    const exists = (it: string) => ENDINGS.some((ending) => fs.existsSync(it + ending));
    const isDocument = library.templates.has(path.posix.join(ns, '..', address));
    return isDocument || exists(here!) || !exists(there!) ? address : relativeImport(file, there!);
  }

  return (url: string): string => {
    if (/^(\w+:|\/\/)/.test(url)) return url;
    const [address = '', id] = url.split('#');
    const moved = /^(\.|[\w-]+[./])/.test(address) ? fromHere(address) : address;
    return id ? `${moved}#${headingIn(address, id)}` : moved + url.slice(address.length);
  };
}
