import fs from 'node:fs';
import path from 'node:path';
import { pick } from '../../../i18n/runtime/messages/pick';
import { analyse, type Analysis, type RouteNeeds } from '../../messages/analyse';
import { pathFrom } from '../../files/paths';
import { readAppFolder } from '../../source/app-folder';
import { appFolder } from '../../files/site-folders';
import { siteRootOf, type Project } from '../store/project';

function describe(route: RouteNeeds, { catalogs }: Analysis, root: string) {
  const namespaces = [...route.small, ...route.full].map(([ns, selectors]) => ({
    ns,
    bytes: Buffer.byteLength(JSON.stringify(pick(catalogs.sourceMessages(ns), [...selectors]))),
    keys: [...selectors].sort(),
    whyWhole: selectors.has('*') ? route.whyWhole.get(ns) : undefined,
  }));
  return {
    file: pathFrom(root, route.file),
    bytes: namespaces.reduce((sum, { bytes }) => sum + bytes, 0),
    whyI18next: route.whyFull,
    namespaces,
  };
}

/** A line for each page or layout that loads i18next in the browser, with the place that causes it. */
export function pagesWithI18next(project: Project): string[] {
  const root = project.config && fs.realpathSync(siteRootOf(project));
  if (!root || !fs.existsSync(path.join(root, appFolder(root)))) return [];
  const { routes } = analyse(root, readAppFolder(root), project.config!);
  return routes.flatMap(({ file, whyFull }) =>
    whyFull ? `${pathFrom(root, file)} loads i18next: ${whyFull}` : [],
  );
}

/** What each page and layout sends to the browser, measured in the source language. */
export function routes(project: Project, { json = false }): number {
  if (!project.config)
    throw new Error(`${project.dir}  has no config.json beside it, so there is no site to read.`);
  const root = fs.realpathSync(siteRootOf(project));
  const analysis = analyse(root, readAppFolder(root), project.config);
  const described = analysis.routes.map((route) => describe(route, analysis, root));
  if (json) {
    console.log(JSON.stringify(described, null, 2));
    return 0;
  }
  for (const { file, bytes, whyI18next, namespaces } of described) {
    console.log(`${file}  ${bytes} bytes`);
    for (const { ns, bytes, keys, whyWhole } of namespaces)
      console.log(`  ${ns}: ${bytes} bytes, ${whyWhole ? `whole: ${whyWhole}` : keys.join(', ')}`);
    if (whyI18next) console.log(`  loads i18next: ${whyI18next}`);
  }
  for (const error of analysis.graph.broken.values())
    console.log(`${error} This file was not read.`);
  return 0;
}
