import type { Files } from '../files';
import type { Draft } from './draft';
import { importedBy, isCode, specifierFor, type Moves } from './imports';
import { EXPORTS_NOW_IN, RENAMED_EXPORTS } from './moved';

function removeUnlessEdited(site: Draft, name: string, base: string): void {
  const yours = site.read(name);
  if (yours === undefined) return;
  if (yours === base) return site.write(name, null);
  if (!isCode(name) || /\.(test|spec)\./.test(name))
    return site.say('kept', `${name}: you have edited it, so it is yours now.`);

  const why = 'this release has taken this file over, so your edit has no effect.';
  site.write(name, `// CONFLICT: ${why}\n${yours}`);
  site.conflict(name, why);
}

/** A file that passes on the exports of its new home, under their old names too. */
function forwarder(name: string, home: string): string {
  const target = Object.entries(EXPORTS_NOW_IN).reduce((path, pair) => path.replace(...pair), home);
  const from = `from '${specifierFor(target.replace(/\.tsx?$/, ''), name)}';\n`;
  const renamed = RENAMED_EXPORTS[name];
  return `export * ${from}${renamed ? `export { ${renamed} } ${from}` : ''}`;
}

/** Puts back what the owner's code still imports, and what that imports in turn. */
function keepImported(site: Draft, gone: Files, newHomes: Moves): void {
  const importers = site.names().filter(isCode);
  for (const importer of importers) {
    for (const name of importedBy(importer, site.read(importer)!)) {
      const home = newHomes.get(name);
      if (site.has(name) || !(home || name in gone)) continue;
      site.write(name, home ? forwarder(name, home) : gone[name]!);
      site.say(home ? 'forwarded' : 'kept', `${name}: ${importer} imports it.`);
      importers.push(name);
    }
  }
}

/** Removes our old files. One stays if the owner has edited it, or still imports it. */
export function retire(site: Draft, gone: Files, newHomes: Moves): void {
  for (const [name, base] of Object.entries(gone)) removeUnlessEdited(site, name, base);
  keepImported(site, gone, newHomes);
  for (const name of Object.keys(gone))
    if (site.changes.get(name) === null) site.say('removed', name);
}
