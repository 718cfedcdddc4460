import { PACKAGE_NAME } from '../../files/package-name';
import { keep, type Files } from '../../files/tree';
import type { Draft } from './draft';
import { importedBy, importsOf, isCode } from './imports';
import { marked, mergeText } from './merge';

// Makes the change from one template to the next in a site. Each file has three versions: `base` as
// we last gave it, `yours` as the owner has it, and `next` as we give it now.

// The owner's from the first day, or merged in another way.
const NOT_MERGED = [
  /^app\/(\[locale\]\/)?page\.tsx$/,
  /^components\/site-footer\.tsx$/,
  /^package(-lock)?\.json$/,
  /^i18n\/(locales\/.*|config\.json|glossary\.json)$/,
];

const toMerge = (files: Files) => keep(files, (name) => !NOT_MERGED.some((it) => it.test(name)));

/** A file that both we and the owner may have changed. */
function mergeFile(site: Draft, name: string, base: string, yours: string, next: string): void {
  // Once it lists pages of the site's own, as the demo's does, it is the owner's.
  if (name === 'app/sitemap.ts' && yours !== base) return;
  const { text, conflict } = mergeText(base, yours, next);
  if (text === site.read(name)) return;
  site.write(name, text);
  if (conflict) site.conflict(name, 'choose between the marked lines.');
  else site.say(yours === base ? 'updated' : 'merged', name);
}

/** A file that is new in the template. The owner may have one of that name. */
function addFile(site: Draft, name: string, next: string): void {
  const yours = site.read(name);
  // The owner's settings for an editor or for Yarn are right as they are.
  if (yours === next || (yours !== undefined && /^\.(vscode\/|yarnrc)/.test(name))) return;
  site.write(name, yours === undefined ? next : marked(yours, next));
  if (yours === undefined) site.say('added', name);
  else site.conflict(name, 'choose between the marked lines.');
}

/** A file that the template no longer has. The owner's edits in it stay. */
function removeFile(site: Draft, name: string, base: string): void {
  const yours = site.read(name);
  if (yours === undefined) return;
  if (yours !== base)
    return site.conflict(
      name,
      'is kept, as you have edited it, but this release does not use it. Move your edit, then delete it.',
    );
  site.write(name, null);
  site.say('removed', name);
}

/** Lists the owner's imports of a file that has gone, or of the package's insides. */
export function listDeadImports(site: Draft): void {
  const isRemoved = (name: string) => site.changes.get(name) === null;
  for (const name of site.names().filter(isCode)) {
    const text = site.read(name)!;
    const specifiers = importsOf(name, text).map((it) => it.text);
    const dead =
      specifiers.find((it) => it.startsWith(`${PACKAGE_NAME}/runtime/`)) ??
      importedBy(name, text).find(isRemoved);
    if (dead)
      site.conflict(
        name,
        `imports ${dead}, which this release does not have. docs/api.md lists what it has.`,
      );
  }
}

export function updateCode(site: Draft, from: Files, to: Files): void {
  const base = toMerge(from);
  const next = toMerge(to);
  for (const [name, text] of Object.entries(next)) {
    const yours = site.read(name);
    if (base[name] === undefined) addFile(site, name, text);
    else if (yours !== undefined) mergeFile(site, name, base[name], yours, text);
    else if (base[name] !== text) site.say('left out', `${name}: you have deleted it.`);
  }
  for (const [name, text] of Object.entries(base))
    if (!(name in next)) removeFile(site, name, text);
}
