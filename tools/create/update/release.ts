import { addedTemplate, setupOf, type Template } from '../add/template';
import { addTarball } from '../dependency';
import { toJson, type Files } from '../../files/tree';
import { toPrerendered } from '../prerender';
import { readRelease, tarballIn, type SiteRecord } from '../release';
import { entriesOf, fromOwnRuntime, RUNTIME, RUNTIME_MANIFEST } from '../runtime-imports';
import { listDeadImports, updateCode } from './code';
import type { Draft } from './draft';
import { changeImports, isCode, pathOf } from './imports';
import { updateManifest, type Manifest } from './manifest';
import { dependencyOf, readRecord } from './record';
import { addStrings } from './strings';

const isPrerendered = (site: Draft): boolean => site.has('app/[locale]/layout.tsx');

/** A minimal site with the runtime in it. */
function ejected({ minimal, runtime, runtimeManifest }: SiteRecord): Files {
  const manifest: Manifest = JSON.parse(minimal['package.json']!);
  for (const field of ['dependencies', 'devDependencies'] as const)
    manifest[field] = { ...manifest[field], ...runtimeManifest[field] };
  return { ...minimal, ...runtime, 'package.json': toJson(manifest) };
}

/** What a release gives to a site of this kind. Its imports lead into `importsFrom`, or to the package. */
function templateFor(
  site: Draft,
  record: SiteRecord,
  isEjected: boolean,
  importsFrom?: Files,
): Template {
  const { prerendered, strings } = record;
  const own = importsFrom ? fromOwnRuntime(record.minimal, importsFrom) : record.minimal;
  const minimal = isEjected ? ejected({ ...record, minimal: own }) : own;
  const setup = setupOf(site);
  if (setup) return addedTemplate(site, { minimal, strings }, setup);
  const files = isPrerendered(site) ? toPrerendered(minimal, minimal, prerendered) : minimal;
  return { files, strings, manifest: JSON.parse(minimal['package.json']!) };
}

function refuseDowngrade(...dependencies: (string | undefined)[]): void {
  const [has, gets] = dependencies.map((it) => /\d+\.\d+\.\d+/.exec(it ?? '')?.[0]);
  if (has && has.localeCompare(gets!, 'en', { numeric: true }) > 0)
    throw new Error(`The site has Parlance ${has}, which is newer than ${gets}.`);
}

/**
 * Points each import of an entry at that entry's file in `runtime`. It comes before the merge, so that
 * such a line is no conflict with the owner's line beside it. `old` is the runtime that the site holds.
 */
function followEntries(site: Draft, runtime: Files, old?: Files): void {
  const oldEntries = new Map(old && entriesOf(old).map(([entry, module]) => [module, entry]));
  for (const name of site.names().filter((it) => isCode(it) && !it.startsWith(RUNTIME))) {
    const text = site.read(name)!;
    const byEntry = changeImports(name, text, (it) => oldEntries.get(pathOf(it, name) ?? ''));
    const changed = fromOwnRuntime({ [name]: byEntry }, runtime, (it) => site.pathOf(it))[name]!;
    if (changed === text) continue;
    site.write(name, changed);
    site.say('updated', name);
  }
}

/** Brings a site to this release, and with `eject` gives it the runtime. */
export function takeRelease(site: Draft, eject = false): void {
  const [record, release, dependency] = [readRecord(site), readRelease(), dependencyOf(site)];
  const wasEjected = site.has(RUNTIME_MANIFEST);
  if (dependency === release.dependency && (wasEjected || !eject)) return;
  refuseDowngrade(dependency, release.dependency);

  const isEjected = eject || wasEjected;
  const importsFrom = isEjected ? release.runtime : undefined;
  const from = templateFor(site, record, wasEjected, importsFrom);
  const to = templateFor(site, release, isEjected, importsFrom);
  if (isEjected) followEntries(site, release.runtime, wasEjected ? record.runtime : undefined);
  updateCode(site, from.files, to.files);
  addStrings(site, from.strings, to.strings);
  updateManifest(site, from.manifest, to.manifest);
  addTarball(site, release, tarballIn(dependency));
  listDeadImports(site);
}
