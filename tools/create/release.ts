import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Files } from '../files/tree';
import type { Manifest } from './update/manifest';

/** What `prepare` leaves beside the generator. */
export interface Release {
  /** How a site depends on the package: `file:` and its tarball, or its name on the registry. */
  dependency: string;
  minimal: Files;
  demo: Files;
  /** The files that the prerendered layout adds or replaces. */
  prerendered: Files;
  /** What `--eject` adds: the files of i18n/runtime/, and the packages that they import. */
  runtime: Files;
  runtimeManifest: Manifest;
  /** The source catalogs of a minimal site, to tell which strings a later release adds. */
  strings: Record<string, unknown>;
}

/** What an update merges from. A site's package holds it, as origin.json. */
export type SiteRecord = Omit<Release, 'dependency' | 'demo'>;

/** The tarball that a dependency names, if it names one. */
export const tarballIn = (dependency?: string): string | undefined =>
  /^file:(?:\.\/)?(.*)/.exec(dependency ?? '')?.[1];

// The generator runs as tools/create/dist/create.mjs.
export const DIST = path.dirname(fileURLToPath(import.meta.url));
export const PACKAGE = path.resolve(DIST, '../../..');

export const readRelease = (): Release =>
  JSON.parse(fs.readFileSync(path.join(DIST, 'release.json'), 'utf8'));
