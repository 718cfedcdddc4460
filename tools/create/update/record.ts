import fs from 'node:fs';
import path from 'node:path';
import { list } from 'tar';
import { tarballIn, type SiteRecord } from '../release';
import type { Draft } from './draft';

/** How the site depends on our package. */
export function dependencyOf(site: Draft): string | undefined {
  const { dependencies, devDependencies } = JSON.parse(site.read('package.json')!);
  return dependencies?.parlance ?? devDependencies?.parlance;
}

const TOO_OLD =
  'This site is from before Parlance 0.4.0, and nothing was changed. Run --update with the 0.4.0 package first, commit, and then run this one. To make that package: "git checkout 02818b5 && npm ci && npm pack" in a clone of Parlance.';

/** The site as we last gave it to its owner. */
export function readRecord(site: Draft): SiteRecord {
  const dependency = dependencyOf(site);
  // The first release had no package, and the runtime stood at the top of i18n/.
  if (!dependency && site.has('i18n/translator.ts')) throw new Error(TOO_OLD);
  if (!dependency)
    throw new Error('package.json has no "parlance" dependency. Put it back, then update.');
  const record = recordIn(site, dependency);
  if (!record.runtime) throw new Error(TOO_OLD);
  return record;
}

function recordIn(site: Draft, dependency: string): SiteRecord {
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
