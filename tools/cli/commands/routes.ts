import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { selectedBy } from '../../../i18n/runtime/messages/selectors';
import { analyse, bundledWith, withUnusedModules } from '../../messages/analyse';
import type { Analysis, RouteNeeds } from '../../messages/analyse';
import { browserKeysOf } from '../../messages/browser-keys';
import { Catalogs } from '../../messages/catalogs';
import { toLists } from '../../messages/swap-hook';
import { pathFrom } from '../../files/paths';
import { readAppFolder } from '../../source/app-folder';
import { appFolder } from '../../files/site-folders';
import { siteRootOf, type Project } from '../store/project';

/**
 * The gzipped bytes of each part of the hook, in a file of its own. In a file with other code it takes
 * less. e2e/lab/budgets.spec.ts holds the first three to a build.
 */
export const CODE_BYTES = { hook: 3700, Trans: 600, format: 800, inCode: 1600, i18next: 16_000 };
type Code = keyof typeof CODE_BYTES;

function analyseProject(project: Project): Analysis {
  const root = fs.realpathSync(siteRootOf(project));
  return analyse(root, readAppFolder(root), new Catalogs(project.dir, project.config!));
}

/** The parts of the hook that a route loads, and why i18next is one of them. */
function codeOf(route: RouteNeeds, analysis: Analysis): { code: Code[]; whyI18next?: string } {
  const files = [...route.modules, ...bundledWith(route.entries, analysis)];
  const needs = files.map((file) => analysis.modules.get(file)!);
  const used = new Set<Code>(
    needs.flatMap(({ uses, extras }) => (uses.length ? ['hook' as const, ...extras] : [])),
  );
  const inUnused = needs.find((it) => it.whyI18next)?.whyI18next;
  const whyI18next = route.whyI18next ?? (inUnused && `${inUnused}. That comes along in a barrel`);
  if (used.has('inCode')) used.add('format');
  if (whyI18next) used.add('i18next');
  return { code: (Object.keys(CODE_BYTES) as Code[]).filter((it) => used.has(it)), whyI18next };
}

function describeOwn(route: RouteNeeds, analysis: Analysis, browserKeys: Record<string, string[]>) {
  const { catalogs, root } = analysis;
  const namespaces = Object.entries(toLists(route.wanted)).map(([ns, keys]) => {
    const whyWhole = route.whyWhole.get(ns);
    const isSent = selectedBy(whyWhole ? browserKeys[ns]! : keys);
    const texts = [...catalogs.textsOf(catalogs.source, ns)].filter(([key]) => isSent(key));
    const json = JSON.stringify(Object.fromEntries(texts));
    return { json, described: { ns, bytes: Buffer.byteLength(json), keys, whyWhole } };
  });
  return {
    file: pathFrom(root, route.file),
    bytes: namespaces.reduce((sum, it) => sum + it.described.bytes, 0),
    gzipped: namespaces.length && gzipSync(namespaces.map((it) => it.json).join('')).length,
    ...codeOf(route, analysis),
    namespaces: namespaces.map((it) => it.described),
  };
}

/** Each route with its `total`: all that a first visit loads for it and its layouts, gzipped. */
function describe(analysis: Analysis) {
  const browserKeys = browserKeysOf(analysis);
  const bundled = withUnusedModules(analysis);
  const all = analysis.routes.map((route) => describeOwn(route, bundled, browserKeys));
  const layouts = all.filter(({ file }) => path.basename(file).startsWith('layout.'));
  return all.map((own) => {
    const around = layouts.filter(({ file }) => own.file.startsWith(`${path.dirname(file)}/`));
    const parts = [...new Set([...around, own])];
    const code = [...new Set(parts.flatMap((it) => it.code))];
    const messages = parts.reduce((sum, it) => sum + it.gzipped, 0);
    return { ...own, total: { messages, code: code.reduce((sum, it) => sum + CODE_BYTES[it], 0) } };
  });
}

/** A line for each page or layout that loads i18next in the browser, with the place that causes it. */
export function pagesWithI18next(project: Project): string[] {
  const root = project.config && siteRootOf(project);
  if (!root || !fs.existsSync(path.join(root, appFolder(root)))) return [];
  const analysis = withUnusedModules(analyseProject(project));
  return analysis.routes.flatMap((route) => {
    const { whyI18next } = codeOf(route, analysis);
    return whyI18next ? `${pathFrom(analysis.root, route.file)} loads i18next: ${whyI18next}` : [];
  });
}

const kB = (bytes: number) => `${Math.ceil(bytes / 100) / 10} kB`;

/** What each page and layout sends to the browser, measured in the source language. */
export function routes(project: Project, { json = false }): number {
  if (!project.config)
    throw new Error(`${project.dir}  has no config.json beside it, so there is no site to read.`);
  const analysis = analyseProject(project);
  const described = describe(analysis);
  if (json) {
    console.log(JSON.stringify(described, null, 2));
    return 0;
  }
  for (const { file, bytes, code, total, whyI18next, namespaces } of described) {
    console.log(`${file}  ${bytes} bytes`);
    for (const { ns, bytes, keys, whyWhole } of namespaces)
      console.log(`  ${ns}: ${bytes} bytes, ${whyWhole ? `whole: ${whyWhole}` : keys.join(', ')}`);
    if (code.length)
      console.log(`  code: ${code.map((it) => `${it} ${kB(CODE_BYTES[it])}`).join(', ')}`);
    if (whyI18next) console.log(`  loads i18next: ${whyI18next}`);
    if (total.code + total.messages)
      console.log(
        `  with its layouts, gzipped: ${kB(total.messages)} of messages, ${kB(total.code)} of code`,
      );
  }
  for (const error of analysis.graph.broken.values())
    console.log(`${error} This file was not read.`);
  return 0;
}
