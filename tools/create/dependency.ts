import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path, { posix } from 'node:path';
import picomatch from 'picomatch';
import { PACKAGE_NAME } from '../files/package-name';
import { DIST, tarballIn, type Release } from './release';
import type { Draft } from './update/draft';

// The tarball must be wherever package.json is installed from: in a clone, and in a container.

const ANY_TARBALL = `${PACKAGE_NAME}-*.tar.gz`;

const fitsGlob = (glob: string, name: string) =>
  glob !== '' && picomatch.isMatch(name, glob, { nonegate: true });

/** An instruction, with the lines that continue it. */
const COPY = /^COPY\s(?:.*\\\n)*.*$/gim;

/** Has each step that copies package.json alone copy the tarball too. */
export function withTarballCopied(dockerfile: string, tarball: string): string {
  return dockerfile.replace(COPY, (instruction) => {
    const words = instruction
      .slice(4)
      .split(/[\s\\[\]",]+/)
      .filter(Boolean);
    const flags = words.filter((it) => it.startsWith('--'));
    const sources = words.slice(flags.length, -1);
    const copies = (file: string) => sources.find((it) => fitsGlob(posix.basename(it), file));
    const manifest = copies('package.json');
    if (!manifest || copies(tarball) || flags.some((it) => it.startsWith('--from')))
      return instruction;

    const from = posix.join(posix.dirname(manifest), ANY_TARBALL);
    const to = words.at(-1)!.replace(/(^|\/)package\.json$/, '$1') || './';
    const line = ['COPY', ...flags, from, to].join(' ');
    return dockerfile.includes(line) ? instruction : `${instruction}\n${line}`;
  });
}

function append(site: Draft, name: string, line: string): void {
  site.write(name, `${(site.read(name) ?? '').replace(/(?<=[^\n])$/, '\n')}${line}\n`);
  site.say('changed', `${name}: so that it keeps the package's tarball`);
}

/** Gives a site this release's tarball, in place of the one that it has. */
export function addTarball(site: Draft, { dependency }: Release, oldTarball?: string): void {
  const tarball = tarballIn(dependency);
  if (oldTarball && oldTarball !== tarball) site.write(oldTarball, null);
  if (!tarball || oldTarball === tarball) return;
  site.write(tarball, fs.readFileSync(path.join(DIST, tarball)));
  site.say(
    'added',
    oldTarball ? `${tarball}, in place of ${oldTarball}` : `${tarball}: commit it too`,
  );

  const isIgnored =
    spawnSync('git', ['check-ignore', '-q', tarball], { cwd: site.root }).status === 0;
  if (isIgnored) append(site, '.gitignore', `!/${ANY_TARBALL}`);
  for (const name of site
    .names()
    .filter((it) => /(^|[/.])(Docker|Container)file|dockerignore$/i.test(it))) {
    const text = site.read(name)!;
    if (name.endsWith('ignore')) {
      const ignores = text
        .split('\n')
        .some((it) => fitsGlob(it.replace(/^(\*\*)?\//, ''), tarball));
      if (ignores && !text.includes(`!${ANY_TARBALL}`)) append(site, name, `!${ANY_TARBALL}`);
    } else if (withTarballCopied(text, tarball) !== text && !text.includes('<<<<<<<')) {
      site.write(name, withTarballCopied(text, tarball));
      site.say('changed', `${name}: it copies the package's tarball before it installs`);
    }
  }
}
