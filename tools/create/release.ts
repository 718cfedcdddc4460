import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Files } from './files';

/** What `prepare` leaves beside the generator. */
export interface Release {
  /** The file name of the `parlance` package that a site depends on. */
  tarball: string;
  minimal: Files;
  demo: Files;
  /** The files that the prerendered layout adds or replaces. */
  prerendered: Files;
  /** The source catalogs of a minimal site, to tell which strings a later release adds. */
  strings: Record<string, unknown>;
}

/** What an update merges from. A site's package holds it, as origin.json. */
export type Origin = Pick<Release, 'minimal' | 'prerendered' | 'strings'>;

// The generator runs as tools/create/dist/create.mjs.
export const DIST = path.dirname(fileURLToPath(import.meta.url));
export const PACKAGE = path.resolve(DIST, '../../..');

export const readRelease = (): Release =>
  JSON.parse(fs.readFileSync(path.join(DIST, 'release.json'), 'utf8'));
