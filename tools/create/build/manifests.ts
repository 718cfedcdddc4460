import { readJson } from '../../config/read';
import { keep, toJson, type Files } from '../../files/tree';
import { sorted, type Manifest } from '../update/manifest';

type Names = Record<string, string>;

interface Locked extends Manifest {
  optionalDependencies?: Names;
  peerDependencies?: Names;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

type Packages = Record<string, Locked>;

const FIRST = ['name', 'version', 'resolved', 'integrity', 'dependencies'];

/** Where Node finds a package from the folder `from`. */
function resolve(packages: Packages, from: string, name: string): string | undefined {
  const here = `${from && `${from}/`}node_modules/${name}`;
  if (packages[here]) return here;
  const parent = from.slice(0, Math.max(from.lastIndexOf('/node_modules/'), 0));
  return from ? resolve(packages, parent, name) : undefined;
}

type Follow = 'required' | 'optional' | 'optional peers';

/** The folders that these dependencies lead to. */
function reach(packages: Packages, roots: Names = {}, follow: Follow): Set<string> {
  const found = new Set<string>();
  const visit = (from: string, names: Names) => {
    for (const folder of Object.keys(names).map((name) => resolve(packages, from, name))) {
      if (!folder || found.has(folder)) continue;
      found.add(folder);
      const { dependencies, optionalDependencies, ...peers } = packages[folder]!;
      const isWanted = (peer: string) =>
        follow === 'optional peers' || !peers.peerDependenciesMeta?.[peer]?.optional;
      visit(folder, {
        ...dependencies,
        ...(follow !== 'required' && optionalDependencies),
        ...keep(peers.peerDependencies ?? {}, isWanted),
      });
    }
  };
  visit('', roots);
  return found;
}

/** npm's own order, or the first `npm install` would rewrite the file. */
function inOrder(entry: object): Locked {
  const rank = ([key, value]: [string, unknown]) =>
    `${+(typeof value === 'object' && !Array.isArray(value))}${FIRST.indexOf(key) + 1 || 9}${key}`;
  return Object.fromEntries(Object.entries(entry).sort((a, b) => rank(a).localeCompare(rank(b))));
}

/** Our lock file's packages, less those that the site does not need, and flagged as npm would. */
function prune(ours: Packages, { dependencies, devDependencies }: Manifest): Packages {
  const all = { ...dependencies, ...devDependencies };
  const needed = reach(ours, all, 'optional');
  const packages = keep(ours, (folder) => needed.has(folder));
  const production = reach(packages, dependencies, 'optional peers');
  const essential = reach(packages, dependencies, 'required');
  const required = reach(packages, all, 'required');
  const entries = [...needed].sort((a, b) => a.localeCompare(b, 'en'));
  return Object.fromEntries(
    entries.map((folder) => {
      const [dev, optional] = [!production.has(folder), !required.has(folder)];
      const flags = { dev, optional, devOptional: !dev && !optional && !essential.has(folder) };
      const own = keep<unknown>({ ...packages[folder] }, (field) => !(field in flags));
      return [folder, inOrder({ ...own, ...keep(flags, (flag) => flags[flag as 'dev']) })];
    }),
  );
}

/** A site's package.json, with its dependency on our package. */
export function manifestFor(site: Files, dependency: string): Files {
  const manifest = JSON.parse(site['package.json']!);
  manifest.dependencies = sorted({ ...manifest.dependencies, parlance: dependency });
  return { 'package.json': toJson(manifest) };
}

/** The lock file of a site that has our tarball. `packed` is that tarball's package.json. */
export function lockFileFor(site: Files, packed: { version: string }, integrity: string): Files {
  const manifest = JSON.parse(site['package.json']!);
  const { name, version, dependencies, devDependencies, engines } = manifest;

  const lock = readJson('package-lock.json') as { packages: Packages };
  const isLocked = (field: string) => /^(bin|engines|license|(peerD|d)ependencies)/.test(field);
  const locked = keep<unknown>({ ...packed }, isLocked);
  const resolved = dependencies.parlance;
  const parlance = { version: packed.version, resolved, integrity, ...locked } as Locked;
  const packages = {
    '': { name, version, dependencies, devDependencies, engines },
    ...prune({ ...lock.packages, 'node_modules/parlance': parlance }, manifest),
  };
  return {
    'package-lock.json': toJson({ ...lock, name, version, packages }),
  };
}
