import { addedTemplate, setupOf, type Template } from '../add/template';
import { addTarball } from '../dependency';
import { toJson, type Files } from '../../files/tree';
import { toPrerendered } from '../prerender';
import { readRelease, tarballIn, type SiteRecord } from '../release';
import { fromOwnRuntime, RUNTIME_MANIFEST } from '../runtime-imports';
import { listDeadImports, updateCode } from './code';
import type { Draft } from './draft';
import { isCode } from './imports';
import { updateManifest, type Manifest } from './manifest';
import { dependencyOf, readRecord } from './record';
import { addStrings } from './strings';

const isPrerendered = (site: Draft): boolean => site.has('app/[locale]/layout.tsx');

/** A minimal site with the runtime in it. */
function ejected({ minimal, runtime, runtimeManifest }: SiteRecord): Files {
  const manifest: Manifest = JSON.parse(minimal['package.json']!);
  for (const field of ['dependencies', 'devDependencies'] as const)
    manifest[field] = { ...manifest[field], ...runtimeManifest[field] };
  return { ...fromOwnRuntime(minimal, runtime), ...runtime, 'package.json': toJson(manifest) };
}

/** What a release gives to a site of this kind. */
function templateFor(site: Draft, record: SiteRecord, isEjected: boolean): Template {
  const { prerendered, strings } = record;
  const minimal = isEjected ? ejected(record) : record.minimal;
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

/** The owner's own imports of the package would otherwise load a second runtime. */
function followEject(site: Draft, runtime: Files): void {
  for (const name of site.names().filter(isCode)) {
    const text = site.read(name)!;
    if (!text.includes('parlance/')) continue;
    const changed = fromOwnRuntime({ [name]: text }, runtime, (it) => site.pathOf(it))[name]!;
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
  const from = templateFor(site, record, wasEjected);
  const to = templateFor(site, release, isEjected);
  updateCode(site, from.files, to.files);
  if (isEjected && !wasEjected) followEject(site, release.runtime);
  addStrings(site, from.strings, to.strings);
  updateManifest(site, from.manifest, to.manifest);
  addTarball(site, release, tarballIn(dependency));
  listDeadImports(site);
}
