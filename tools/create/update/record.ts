import fs from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { list } from 'tar';
import { DIST, tarballIn, type SiteRecord } from '../release';
import type { Draft } from './draft';

/** How the site depends on our package. One from the first release does not. */
export function dependencyOf(site: Draft): string | undefined {
  const { dependencies, devDependencies } = JSON.parse(site.read('package.json')!);
  return dependencies?.parlance ?? devDependencies?.parlance;
}

/** The site as we last gave it to its owner. */
export function readRecord(site: Draft): SiteRecord {
  const dependency = dependencyOf(site);
  if (!dependency) {
    if (!site.has('i18n/translator.ts'))
      throw new Error('package.json has no "parlance" dependency. Put it back, then update.');
    // A minimal site as version 0.1.0 generated it.
    const packed = fs.readFileSync(path.join(DIST, 'first-release.json.br'));
    return JSON.parse(brotliDecompressSync(packed).toString());
  }
  const tarball = tarballIn(dependency);
  if (!tarball) {
    const installed = path.join(site.root, 'node_modules/parlance/origin.json');
    if (fs.existsSync(installed)) return JSON.parse(fs.readFileSync(installed, 'utf8'));
    throw new Error('The installed package records what the site was made from, so install first.');
  }
  const file = path.join(site.root, tarball);
  if (!fs.existsSync(file))
    throw new Error(
      `${tarball} is missing. It records what the site was made from, so restore it.`,
    );
  const chunks: Buffer[] = [];
  list({ file, sync: true, onReadEntry: (entry) => entry.on('data', (it) => chunks.push(it)) }, [
    'package/origin.json',
  ]);
  return JSON.parse(Buffer.concat(chunks).toString());
}
