import { keep, type Files } from '../files';
import type { Draft } from './draft';
import { followMoves, importedBy, isCode, specifierFor, type Moves } from './imports';
import { marked, mergeText } from './merge';
import { MOVED, PACKAGED } from './moved';

// The owner's from the first day, or merged in another way.
const NOT_MERGED =
  /^(app\/(\[locale\]\/)?page\.tsx|components\/site-footer\.tsx|package(-lock)?\.json|i18n\/(locales\/.*|config\.json|glossary\.json))$/;

/** Merges our change of one file into the site's copy, which may be at another path. */
export function mergeFile(site: Draft, name: string, base: string, yours: string, next: string) {
  const bothAdded = !base && yours !== next;
  const { text, conflict } = bothAdded
    ? { text: marked(yours, next), conflict: true }
    : mergeText(base, yours, next);
  if (text === site.read(name)) return;
  site.write(name, text);
  if (conflict) site.conflict(name, 'choose between the marked lines.');
  else site.say(yours === base ? 'updated' : 'merged', name);
}

/** Removes our old files. One stays if the owner has edited it, or still imports it. */
function retire(site: Draft, gone: Files, forwards: Moves): void {
  for (const [name, text] of Object.entries(gone)) {
    const yours = site.read(name);
    if (yours === text) site.write(name, null);
    else if (yours === undefined) continue;
    else if (!isCode(name) || /\.(test|spec)\./.test(name))
      site.say('kept', `${name}: you have edited it, so it is yours now.`);
    else {
      const why = 'the parlance package has taken this file over, so your edit has no effect.';
      site.write(name, `// CONFLICT: ${why}\n${yours}`);
      site.conflict(name, why);
    }
  }

  const importers = site.names().filter(isCode);
  for (const importer of importers) {
    for (const name of importedBy(importer, site.read(importer)!)) {
      if (site.has(name) || !(forwards.has(name) || name in gone)) continue;
      const target = forwards.get(name)?.replace(/\.tsx?$/, '');
      site.write(name, target ? `export * from '${specifierFor(target, name)}';\n` : gone[name]!);
      site.say(target ? 'forwarded' : 'kept', `${name}: ${importer} imports it.`);
      importers.push(name);
    }
  }
  const removed = Object.keys(gone).filter((name) => site.changes.get(name) === null);
  for (const name of removed) site.say('removed', name);
}

/** Makes the change from the template `from` to the template `to` in a site. */
export function updateCode(site: Draft, from: Files, to: Files): void {
  const [base, next] = [from, to].map((files) => keep(files, (name) => !NOT_MERGED.test(name))) as [
    Files,
    Files,
  ];
  const moved = Object.entries(MOVED).filter(([old, now]) => old in base && !(now in base));
  const packaged = Object.entries(PACKAGED).filter(([old]) => old in base);
  const moves: Moves = new Map([...moved, ...packaged]);
  // A path that still exists needs no new import.
  const followed = (name: string, text: string) =>
    followMoves(name, text, new Map([...moves].filter(([old]) => old === name || !(old in next))));

  const before = new Map(Object.keys(base).map((name) => [name, site.read(name)]));
  const oldNames = new Map(moved.map(([old, now]) => [now, old]));
  for (const [old, now] of moved) {
    if (site.has(now) || !site.has(old)) continue;
    site.write(old, null);
    site.say('moved', `${old} to ${now}`);
  }

  for (const [name, text] of Object.entries(next)) {
    const old = oldNames.get(name) ?? name;
    const isNew =
      !(old in base) || (old === name && moves.has(name)) || (old !== name && site.has(name));
    const yours = isNew ? site.read(name) : before.get(old);
    if (isNew && yours === undefined) {
      site.write(name, text);
      site.say('added', name);
    } else if (isNew) mergeFile(site, name, '', yours!, text);
    else if (old === name && base[old] === text && yours === undefined) continue;
    else if (yours === undefined) site.say('left out', `${name}: you have deleted it.`);
    else mergeFile(site, name, followed(old, base[old]!), followed(old, yours), text);
  }
  retire(
    site,
    keep(base, (name) => !(name in next) && !moved.some(([old]) => old === name)),
    moves,
  );
}
