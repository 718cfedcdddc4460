import { PACKAGE_NAME } from '../../package-name';
import { keep, type Files } from '../files';
import { RUNTIME } from '../runtime-imports';
import type { Draft } from './draft';
import { followMoves, type Moves } from './imports';
import { marked, mergeText } from './merge';
import { movesBetween, TAKEN_OVER } from './moved';
import { retire } from './retire';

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
  const { text, conflict } = mergeText(base, yours, next);
  if (text === site.read(name)) return;
  site.write(name, text);
  if (conflict) site.conflict(name, 'choose between the marked lines.');
  else site.say(yours === base ? 'updated' : 'merged', name);
}

/** A file that is new in the template. The owner may have one of that name. */
function addFile(site: Draft, name: string, next: string): void {
  const yours = site.read(name);
  // An editor's settings are a matter of taste.
  if (yours === next || (yours !== undefined && name.startsWith('.vscode/'))) return;
  site.write(name, yours === undefined ? next : marked(yours, next));
  if (yours === undefined) site.say('added', name);
  else site.conflict(name, 'choose between the marked lines.');
}

/** `inPackage` are the files of the runtime, for a site that does not hold them. */
export function updateCode(site: Draft, from: Files, to: Files, inPackage: Files = {}): void {
  const [base, next] = [toMerge(from), toMerge(to)];
  const allMoves = [...movesBetween(base, { ...inPackage, ...next })];
  const moves: Moves = new Map(allMoves.filter(([, now]) => now in next));
  const packaged = allMoves
    .filter(([, now]) => !(now in next))
    .map(([old, now]): [string, string] => [old, now.replace(RUNTIME, `${PACKAGE_NAME}/runtime/`)]);
  const oldNames = new Map([...moves].map(([old, now]) => [now, old]));
  const takenOver = Object.entries(TAKEN_OVER).filter(([old]) => old in base);
  const newHomes: Moves = new Map([...moves, ...packaged, ...takenOver]);

  // Read before anything is written: a path that a file has left may get a new file.
  const yours = new Map(Object.keys(base).map((name) => [name, site.read(name)]));

  /** So that an import of a moved file is no difference between the versions. */
  function withNewImports(name: string, text: string): string {
    const relevant = [...newHomes].filter(
      ([old]) => (old === name && moves.has(old)) || !(old in next),
    );
    return followMoves(name, text, new Map(relevant));
  }

  for (const [old, now] of moves) {
    if (site.has(now) || !site.has(old)) continue;
    site.write(old, null);
    site.say('moved', `${old} to ${now}`);
  }

  for (const [name, text] of Object.entries(next)) {
    const old = oldNames.get(name) ?? name;
    const hasMoved = old !== name;
    const isNew = hasMoved ? site.has(name) : !(name in base) || moves.has(name);
    const edited = yours.get(old);

    if (isNew) addFile(site, name, text);
    else if (edited !== undefined)
      mergeFile(site, name, withNewImports(old, base[old]!), withNewImports(old, edited), text);
    else if (hasMoved || base[old] !== text) site.say('left out', `${name}: you have deleted it.`);
  }

  const gone = keep(base, (name) => !(name in next) && !moves.has(name));
  retire(site, gone, newHomes);
}
