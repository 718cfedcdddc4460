import { hash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { readDocument } from './read';
import type { Document } from './types';

// Parsing is most of what a command does with a document, so each file's result is kept.

let version: string | undefined;

/** `root` is the site's. A site with nothing installed keeps nothing. */
export function readCached(root: string, file: string, text: string): Document {
  // The package has all its commands in one file, so any other release has another version.
  version ??= hash('sha1', fs.readFileSync(import.meta.filename));
  const folder = path.join(root, 'node_modules/.cache/parlance');
  const [entry, id] = [path.join(folder, hash('sha1', file)), hash('sha1', version + text)];
  const kept = fs.existsSync(entry) ? fs.readFileSync(entry, 'utf8') : '';
  // The id comes last, so that half a file is no hit.
  if (kept.endsWith(id)) return { ...JSON.parse(kept.slice(0, -id.length)), text };

  const document = readDocument(text, file.endsWith('.mdx'));
  try {
    if (!fs.existsSync(path.join(root, 'node_modules'))) return document;
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(entry, JSON.stringify({ ...document, text: undefined }) + id);
  } catch {
    // The folder is read-only.
  }
  return document;
}
