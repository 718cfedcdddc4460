import type { Draft } from './draft';
import { importsOf, isCode } from './imports';

type Names = Record<string, string>;

export interface Manifest {
  scripts?: Names;
  dependencies?: Names;
  devDependencies?: Names;
}

export const sorted = (names: Names): Names =>
  Object.fromEntries(Object.entries(names).sort(([a], [b]) => a.localeCompare(b, 'en')));

/** Whether the site's own code or scripts name a package. */
function usageIn(site: Draft, scripts: Names = {}): (name: string) => boolean {
  const used = [
    ...site
      .names()
      .filter(isCode)
      .flatMap((name) => importsOf(name, site.read(name)!))
      .map(({ text }) => text),
    ...Object.values(scripts).flatMap((script) => script.split(/\s+/)),
  ];
  return (name) => used.some((it) => `${it}/`.startsWith(`${name.replace('@types/', '')}/`));
}

/** Takes our scripts and versions where the owner has not chosen others. */
export function updateManifest(site: Draft, base: Manifest, next: Manifest): void {
  const text = site.read('package.json')!;
  const yours: Manifest = JSON.parse(text);

  for (const field of ['scripts', 'dependencies', 'devDependencies'] as const) {
    const own = { ...yours[field] };
    const isUsed = field === 'scripts' ? () => false : usageIn(site, yours.scripts);
    for (const name of Object.keys({ ...base[field], ...next[field] })) {
      const [was, now] = [base[field]?.[name], next[field]?.[name]];
      if (was === now || own[name] === now) continue;
      if (own[name] !== was && name !== 'parlance') {
        if (!now || !own[name]) continue;
        const why = `"${name}" stays "${own[name]}". Ours is now "${now}".`;
        if (field === 'scripts') site.conflict('package.json', why);
        else site.say('kept', `package.json: ${why}`);
      } else if (now) own[name] = now;
      else if (!isUsed(name)) delete own[name];
    }
    if (yours[field] || Object.keys(own).length)
      yours[field] = field === 'scripts' ? own : sorted(own);
  }
  // What the site needs in order to run cannot stay a development dependency.
  for (const name of Object.keys(next.dependencies ?? {}))
    if (!base.dependencies?.[name]) delete yours.devDependencies?.[name];

  if (JSON.stringify(yours) === JSON.stringify(JSON.parse(text))) return;
  site.write('package.json', `${JSON.stringify(yours, null, /^[ \t]+/m.exec(text)?.[0] ?? 2)}\n`);
  site.say('updated', 'package.json');
}
