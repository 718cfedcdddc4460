import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { configFileIn, readConfig } from '../../config';
import { addedTemplate, wasAdded, type Template } from '../add/template';
import { install, installCommand } from '../install';
import { moveSite, toPrerendered } from '../prerender';
import { DIST, readRelease, type Origin } from '../release';
import { updateCode } from './code';
import { Draft } from './draft';
import { updateManifest } from './manifest';
import { readOrigin, tarballOf } from './origin';
import { addStrings } from './strings';

export interface UpdateOptions {
  dryRun?: boolean;
  /** Also moves a flat site to the prerendered layout. */
  prerender?: boolean;
  install: boolean;
  /** Asked when git could not undo the update. */
  confirm(question: string): Promise<boolean>;
}

/** What git has not committed in this folder; nothing if git does not know the folder. */
function uncommitted(): string | undefined {
  const git = (...args: string[]) => spawnSync('git', args, { encoding: 'utf8' });
  if (git('check-ignore', '-q', 'package.json').status !== 1) return;
  return git('status', '--porcelain', '--untracked-files=normal', '.').stdout;
}

const isPrerendered = (site: Draft) => site.has('app/[locale]/layout.tsx');

/** What a release gives to a site of this kind. */
function templateFor(site: Draft, origin: Origin): Template {
  if (wasAdded(site)) return addedTemplate(site, origin);
  const { minimal, prerendered, strings } = origin;
  const files = isPrerendered(site) ? toPrerendered(minimal, minimal, prerendered) : minimal;
  return { files, strings, manifest: JSON.parse(minimal['package.json']!) };
}

function takeRelease(site: Draft): void {
  const [origin, release, oldTarball] = [readOrigin(site), readRelease(), tarballOf(site)];
  if (oldTarball === release.tarball) return;
  const versions = [oldTarball, release.tarball].map(
    (name) => /\d+\.\d+\.\d+/.exec(name ?? '')?.[0],
  );
  if (versions[0] && versions[0].localeCompare(versions[1]!, 'en', { numeric: true }) > 0)
    throw new Error(`The site has Parlance ${versions[0]}, which is newer than ${versions[1]}.`);

  const [from, to] = [origin, release].map((it) => templateFor(site, it)) as [Template, Template];
  updateCode(site, from.files, to.files);
  addStrings(site, from.strings, to.strings);
  updateManifest(site, from.manifest, to.manifest);
  if (oldTarball) site.write(oldTarball, null);
  site.write(release.tarball, fs.readFileSync(path.join(DIST, release.tarball)));
  site.say('added', release.tarball + (oldTarball ? `, in place of ${oldTarball}` : ''));
}

/** Brings the site in the working directory to this release, and gives the exit code. */
export async function update(options: UpdateOptions): Promise<number> {
  if (!fs.existsSync(configFileIn()) || !fs.existsSync('package.json'))
    throw new Error('There is no Parlance site here. Run this in the folder that holds i18n/.');
  const isClone = fs.existsSync('tools/create');
  if (isClone && !options.prerender)
    throw new Error('This is a clone of Parlance, not a generated site. Update it with git.');
  if (!readConfig().languageUrls && options.prerender)
    throw new Error('Only language URLs can be prerendered. Set "languageUrls": true first.');
  const changed = uncommitted();
  if (changed && !options.dryRun)
    throw new Error(`There are uncommitted changes. Commit or stash them first:\n${changed}`);

  const site = new Draft(process.cwd());
  if (options.prerender && wasAdded(site))
    throw new Error(
      "--prerender moves only a site that Parlance has made. The manual's page on adding Parlance has other ways.",
    );
  if (!isClone) takeRelease(site);
  if (options.prerender && !isPrerendered(site)) {
    const { minimal, prerendered } = readRelease();
    moveSite(site, minimal, prerendered);
  }
  if (!site.changes.size) {
    console.log('The site is up to date. Nothing was changed.');
    return 0;
  }
  // Conflicts last, where the eye lands.
  const isConflict = (line: string) => Number(line.startsWith('CONFLICT'));
  console.log(site.report.sort((a, b) => isConflict(a) - isConflict(b)).join('\n'));

  if (options.dryRun) console.log('\nDry run: nothing was written.');
  else {
    const question = 'The site is not in git, so this cannot be undone. Go ahead?';
    if (changed === undefined && !(await options.confirm(question)))
      throw new Error('Nothing was changed.');
    site.save();
    if (site.changes.has('package.json')) {
      if (options.install) install('.', 'install');
      else
        console.log(`\nRun "${installCommand('.')}", which also brings the lock file up to date.`);
    }
    console.log(`\nConflicts: ${site.conflicts}. Read the changes, run "npm test", and commit.`);
  }
  return site.conflicts ? 1 : 0;
}
