import path from 'node:path';
import { decode } from '../../files/decode';
import { readIfThere } from '../../files/read';
import { siteRootOf, type Project } from '../store/project';
import type { State } from '../store/state';
import { align, type Alignment, type Records } from './align';
import { readCached } from './cache';
import { findDocuments, pathIn } from './find';
import { skeletonOf } from './splice';
import type { Document } from './types';

// A site's documents. Each is a namespace, named by its source file's path.

const MOST_BYTES = 1024 * 1024;

/** The key of a record that has the skeletons of both files, as they were when we wrote the translation. */
export const WRITTEN = '@written';

export interface DocumentFile {
  file: string;
  /** Nothing if the file is not there, is empty or cannot be read. */
  document?: Document;
  fault?: { line?: number; message: string };
}

export interface Translation extends DocumentFile, Omit<Alignment, 'fault'> {
  ns: string;
  source: Document;
  records: Records;
  /** Whether all but its prose is as we wrote it, and so may follow the source. */
  isOurs: boolean;
}

function readFile(root: string, file: string): DocumentFile {
  const bytes = readIfThere(file);
  try {
    if (bytes && bytes.length > MOST_BYTES) throw new Error('it is larger than 1 MB. Split it');
    const text = bytes ? decode(bytes) : '';
    if (/^<{7} [^]*^>{7} /m.test(text)) throw new Error('it has a merge conflict');
    return { file, document: text.trim() ? readCached(root, file, text) : undefined };
  } catch (error) {
    const { line, message } = error as Error & { line?: number };
    const cause =
      error instanceof RangeError ? 'it is nested too deeply' : message.replace(/\.$/, '');
    return { file, fault: { line, message: `cannot be read: ${cause}.` } };
  }
}

export class Library {
  readonly root: string;
  /** By namespace. */
  readonly templates: Map<string, string>;
  private readonly sources = new Map<string, DocumentFile>();

  constructor(readonly project: Project) {
    const { config, source, targets } = project;
    this.root = path.relative('.', siteRootOf(project));
    this.templates = findDocuments(this.root, config?.documents ?? [], source, [
      source,
      ...targets,
    ]);
  }

  fileOf(ns: string, locale: string): string {
    const name = locale === this.project.source ? ns : pathIn(this.templates.get(ns)!, locale);
    return path.join(this.root, name);
  }

  /** A source is read once. A translation is read anew, as someone may be editing it. */
  read(ns: string, locale = this.project.source): DocumentFile {
    if (locale !== this.project.source) return readFile(this.root, this.fileOf(ns, locale));
    if (!this.sources.has(ns)) {
      const { file, fault } = this.sources
        .set(ns, readFile(this.root, this.fileOf(ns, locale)))
        .get(ns)!;
      if (fault) console.error(`${file}  ${fault.message} It is left out.`);
    }
    return this.sources.get(ns)!;
  }

  /** These documents in one language, each lined up with its source. */
  *translations(locale: string, state: State, names: Iterable<string> = this.templates.keys()) {
    const byDocument = this.templates.size ? recordsIn(state, locale) : undefined;
    for (const ns of names) {
      const source = this.read(ns).document;
      if (source)
        yield this.lineUp(ns, source, this.read(ns, locale), byDocument!.get(ns) ?? new Map());
    }
  }

  private lineUp(ns: string, source: Document, read: DocumentFile, records: Records): Translation {
    const { document } = read;
    const base = { ...read, ns, source, records };
    if (!document) return { ...base, pairs: new Map(), dropped: new Set(), isOurs: true };
    const { pairs, dropped, fault } = align(source, document, records);
    const isOurs = records.get(WRITTEN)?.split(' ')[1] === skeletonOf(document);
    const field = isOurs ? undefined : source.segments.find((it) => it.isField && !pairs.has(it));
    const cause = fault?.message ?? (field && `it lacks the field ${field.key}`);
    const message = `does not line up with ${ns}: ${cause}. Mend that, or delete the file.`;
    return {
      ...base,
      pairs,
      dropped,
      isOurs,
      fault: cause ? { line: fault?.line, message } : undefined,
    };
  }
}

function recordsIn(state: State, locale: string): Map<string, Records> {
  const byNamespace = new Map<string, Records>();
  for (const [id, record] of state) {
    if (!id.startsWith(`${locale}/`)) continue;
    const colon = id.indexOf(':');
    const ns = id.slice(locale.length + 1, colon);
    if (!byNamespace.has(ns)) byNamespace.set(ns, new Map());
    byNamespace.get(ns)!.set(id.slice(colon + 1), record);
  }
  return byNamespace;
}

const libraries = new WeakMap<Project, Library>();

export const libraryOf = (project: Project): Library =>
  libraries.get(project) ?? libraries.set(project, new Library(project)).get(project)!;
