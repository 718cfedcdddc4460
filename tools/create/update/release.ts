import { addedTemplate, setupOf, type Template } from '../add/template';
import { addTarball } from '../dependency';
import { keep, toJson, type Files } from '../files';
import { toPrerendered } from '../prerender';
import { readRelease, tarballIn, type SiteRecord } from '../release';
import { fromOwnRuntime, RUNTIME_MANIFEST } from '../runtime-imports';
import { updateCode } from './code';
import type { Draft } from './draft';
import { isCode } from './imports';
import { keptAsTheyAre, leaveOldRuntime } from './leave-runtime';
import { updateManifest, type Manifest } from './manifest';
import { dependencyOf, readRecord } from './record';
import { addStrings } from './strings';

const isPrerendered = (site: Draft): boolean => site.has('app/[locale]/layout.tsx');

/** A minimal site with the runtime in it. */
function ejected({ minimal, runtime = {}, runtimeManifest = {} }: SiteRecord): Files {
  const manifest: Manifest = JSON.parse(minimal['package.json']!);
  for (const field of ['dependencies', 'devDependencies'] as const)
    manifest[field] = { ...manifest[field], ...runtimeManifest[field] };
  return { ...fromOwnRuntime(minimal, runtime), ...runtime, 'package.json': toJson(manifest) };
}

/** What a release gives to a site of this kind. */
function templateFor(site: Draft, record: SiteRecord, isEjected: boolean): Template {
  const { prerendered, strings, runtime } = record;
  const minimal = isEjected && runtime ? ejected(record) : record.minimal;
  const setup = setupOf(site);
  if (setup) return addedTemplate(site, { minimal, strings }, setup, !runtime);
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

  const from = templateFor(site, record, wasEjected);
  const old = record.runtime ? undefined : leaveOldRuntime(site, from.files);
  const isEjected = eject || wasEjected || Boolean(old?.edited.length);
  const to = templateFor(site, release, isEjected);

  const kept = old ? keptAsTheyAre(site, from.files, to.files) : [];
  const isMerged = (name: string) => !kept.includes(name) && name !== 'instrumentation.ts';
  updateCode(
    site,
    keep(from.files, isMerged),
    keep(to.files, isMerged),
    isEjected ? {} : release.runtime,
  );
  old?.finish();
  if (isEjected && !wasEjected) followEject(site, release.runtime);
  addStrings(site, from.strings, to.strings);
  updateManifest(site, from.manifest, to.manifest);
  addTarball(site, release, tarballIn(dependency));

  for (const name of old?.edited ?? [])
    site.say(
      'EJECTED',
      `${name}: you have edited it, so the runtime stays in the site, in i18n/runtime/.`,
    );
}
