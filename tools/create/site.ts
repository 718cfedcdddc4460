import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { readConfig } from '../config/read';
import { withAgentNotes } from './agent-notes';
import { writeCatalogs, writeState } from './catalogs';
import { withMatcherFor } from './clean-urls';
import { toJson, writeTree } from '../files/tree';
import { checkFolder, type SitePlan } from './plan';
import { toPrerendered } from './prerender';
import { DIST, PACKAGE, readRelease, tarballIn } from './release';
import { toStatic } from './static';

const EDITOR_SETTINGS = '.vscode/settings.json';

function writeCode(
  to: string,
  { minimal, prerender, isStatic, packageName: name, siteName }: SitePlan,
): void {
  const config = readConfig(`${to}/i18n/config.json`);
  const { fallback, source = fallback } = config;
  const release = readRelease();
  const flat = minimal ? release.minimal : release.demo;
  const inLayout = prerender ? toPrerendered(flat, flat, release.prerendered) : flat;
  const files = isStatic ? toStatic(inLayout) : inLayout;
  const tarball = tarballIn(release.dependency);
  writeTree(to, {
    ...files,
    'proxy.ts': withMatcherFor(config, prerender, files['proxy.ts']!),
    'package.json': toJson({ ...JSON.parse(files['package.json']!), name }),
    'AGENTS.md': withAgentNotes(),
    'README.md': files['README.md']!.replace(/^# .*/, () => `# ${siteName}`),
    [EDITOR_SETTINGS]: files[EDITOR_SETTINGS]!.replace('"en"', `"${source}"`),
  });
  // From the registry there is neither a tarball nor a lock file.
  if (!tarball) return;
  const lock = JSON.parse(files['package-lock.json']!);
  lock.name = lock.packages[''].name = name;
  writeTree(to, {
    'package-lock.json': toJson(lock),
    [tarball]: fs.readFileSync(path.join(DIST, tarball)),
  });
}

/** Makes the site, and gives the languages that have no translation yet. */
export function createSite(plan: SitePlan): string[] {
  // It is made elsewhere first, so that a failure leaves no half of one.
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'site-'));
  try {
    const untranslated = writeCatalogs(PACKAGE, folder, plan);
    writeCode(folder, plan);
    writeState(PACKAGE, folder, plan);
    checkFolder(plan.target);
    fs.mkdirSync(plan.target, { recursive: true });
    fs.cpSync(folder, plan.target, { recursive: true });
    return untranslated;
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
