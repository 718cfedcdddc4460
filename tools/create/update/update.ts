import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { configFileIn, readConfig } from '../../config/read';
import { App } from '../add/app';
import { movePages } from '../add/move-pages';
import { wasAdded } from '../add/template';
import { install, installCommand } from '../install';
import { moveSite } from '../prerender';
import { readRelease } from '../release';
import { fitMatcher } from './matcher';
import { takeRelease } from './release';

export interface UpdateOptions {
  dryRun?: boolean;
  /** Also moves a flat site to the prerendered layout. */
  prerender?: boolean;
  /** Also copies the runtime into the site. */
  eject?: boolean;
  install: boolean;
  /** For `--add --prerender` after `--add`, whose changes need not be committed. */
  followsAdd?: boolean;
  /** Asked when git could not undo the update. */
  confirm(question: string): Promise<boolean>;
}

/** What git has not committed in this folder; nothing if git does not know the folder. */
function uncommitted(): string | undefined {
  const git = (...args: string[]) => spawnSync('git', args, { encoding: 'utf8' });
  if (git('check-ignore', '-q', 'package.json').status !== 1) return;
  return git('status', '--porcelain', '--untracked-files=normal', '.').stdout;
}

/** Brings the site in the working directory to this release, and gives the exit code. */
export async function update(options: UpdateOptions): Promise<number> {
  if (!fs.existsSync(configFileIn()) || !fs.existsSync('package.json'))
    throw new Error('There is no Parlance site here. Run this in the folder that holds i18n/.');
  const isClone = fs.existsSync('tools/create');
  if (isClone && !options.prerender)
    throw new Error('This is a clone of Parlance, not a generated site. Update it with git.');
  const { languageUrls, cleanUrls } = readConfig();
  if (options.prerender && !languageUrls && cleanUrls !== 'prebuilt')
    throw new Error(
      'To prerender pages, set "languageUrls": true or "cleanUrls": "prebuilt" first.',
    );
  const changed = uncommitted();
  if (changed && !options.dryRun && !options.followsAdd)
    throw new Error(`There are uncommitted changes. Commit or stash them first:\n${changed}`);

  const app = new App(process.cwd());
  const site = app.draft;
  if (!isClone) takeRelease(site, options.eject);
  if (options.prerender && !app.folder.prerendered) {
    const { minimal, prerendered } = readRelease();
    if (wasAdded(site)) movePages(app);
    else moveSite(site, minimal, prerendered);
  }
  for (const note of app.notes) site.say('note', note);
  fitMatcher(site);
  if (!site.changes.size) {
    console.log('The site is up to date. Nothing was changed.');
    return 0;
  }
  // What needs the owner comes last, where the eye lands.
  const rankOf = (line: string) => Number(line.startsWith('CONFLICT'));
  console.log(site.report.sort((a, b) => rankOf(a) - rankOf(b)).join('\n'));

  if (options.dryRun) console.log('\nDry run: nothing was written.');
  else {
    const question = changed
      ? 'Make these changes?'
      : 'The site is not in git, so this cannot be undone. Go ahead?';
    if (changed !== '' && !(await options.confirm(question)))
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
