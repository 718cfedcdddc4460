import fs from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { list } from 'tar';
import { DIST, type Origin } from '../release';
import type { Draft } from './draft';

/** The file of the site's `parlance` package. A site from the first release has none. */
export function tarballOf(site: Draft): string | undefined {
  const { dependencies, devDependencies } = JSON.parse(site.read('package.json')!);
  return (dependencies?.parlance ?? devDependencies?.parlance)?.replace(/^file:(\.\/)?/, '');
}

/** The site as we last gave it to its owner. */
export function readOrigin(site: Draft): Origin {
  const tarball = tarballOf(site);
  if (!tarball) {
    if (!site.has('i18n/translator.ts'))
      throw new Error('package.json has no "parlance" dependency. Put it back, then update.');
    // A minimal site as version 0.1.0 generated it.
    const packed = fs.readFileSync(path.join(DIST, 'first-release.json.br'));
    return JSON.parse(brotliDecompressSync(packed).toString());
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
