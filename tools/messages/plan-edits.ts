import { createHash } from 'node:crypto';
import path from 'node:path';
import { relativeImport } from '../files/paths';
import { realPathOf, rootLayouts } from '../source/app-folder';
import { Edits } from '../source/edits';
import type { Module } from '../source/graph';
import { withUnusedModules, type Analysis, type RouteNeeds } from './analyse';
import { ordersOf } from './orders';
import { pagesWithLinks, publicLinksCode, type LinkedPage } from './public-links';
import { canSwapHook, swapHook } from './swap-hook';
import { canWrap, serverWrapper, wrapInPlace } from './wrap';

/** What the bundler gets in place of a file, as long as that has this hash. */
interface PlannedEdit {
  hash: string;
  code: string;
  /** For a client page, where `code` is a server component: the page that this imports. */
  original?: string;
}

/** By each file's absolute path. */
export type EditPlan = Record<string, PlannedEdit>;

export interface EditOptions {
  /** The runtime's folder: in the site, or in the package. */
  runtime: string;
  /** Whether each root layout needs a `Suspense` around it, to read the request. */
  suspendsRoot?: boolean;
  isDev?: boolean;
  publicPaths?: string[];
}

export const hashOf = (text: string): string =>
  createHash('sha256')
    .update(text.replace(/^\uFEFF/, ''))
    .digest('base64url');

function planFile(
  module: Module,
  analysis: Analysis,
  options: EditOptions,
  route?: RouteNeeds,
  linked?: LinkedPage,
) {
  const { source } = module;
  const from = (name: string) =>
    JSON.stringify(relativeImport(source.file, path.join(options.runtime, name)));
  const edits = new Edits(source);
  const added: string[] = [];

  const needs = analysis.modules.get(source.file);
  if (needs && canSwapHook(needs) && !options.isDev) added.push(swapHook(edits, analysis, from));

  const onServer = (name: string) => `server/${module.side === 'client' ? 'client-page' : name}`;
  const wrappers: [name: string, module: string, ...args: string[]][] = [];
  if (route?.wanted.size) {
    const orders = JSON.stringify(ordersOf(route, analysis, options.isDev));
    const provider = route.whyI18next ? ['$I18nextProvider'] : [];
    wrappers.push(['withMessages', onServer('with-messages'), orders, ...provider]);
  }
  if (route?.checksLanguage) wrappers.push(['withLanguageCheck', onServer('with-language-check')]);
  if (options.suspendsRoot && canWrap(module, false) && isRootLayout(source.file, analysis))
    wrappers.push(['withSuspense', 'server/with-suspense']);
  const page = canWrap(module, analysis.app.prerendered) && linked;
  if (!added.length && !wrappers.length && !page) return;

  const hash = hashOf(source.text);
  const edited = () => `${edits}\n${added.join('\n')}\n`;
  if (!wrappers.length && !page) return { hash, code: edited() };

  const imports = wrappers.map(([name, it]) => `import { ${name} as $${name} } from ${from(it)};`);
  if (route?.whyI18next)
    imports.push(
      `import { I18nextProvider as $I18nextProvider } from ${from('client/i18next-provider')};`,
    );
  if (page) imports.push(...publicLinksCode(edits, page, from(onServer('with-public-links'))));
  const call = (inner: string) =>
    wrappers.reduce((code, [name, , ...args]) => `$${name}(${[code, ...args].join(', ')})`, inner);
  if (module.side === 'client')
    return { hash, original: edited(), code: [...imports, serverWrapper(source, call)].join('\n') };
  added.push(...imports, wrapInPlace(edits, call));
  return { hash, code: edited() };
}

const isRootLayout = (file: string, { app }: Analysis) =>
  rootLayouts(app).some((it) => realPathOf(app, it) === file);

export function planEdits(given: Analysis, options: EditOptions): EditPlan {
  // With the whole hook, even a module that is never shown would bring i18next.
  const analysis = options.isDev ? given : withUnusedModules(given);
  const routes = new Map(analysis.routes.map((route) => [route.file, route]));
  const linked = pagesWithLinks(analysis, options.publicPaths ?? []);
  const plan: EditPlan = {};
  for (const file of analysis.graph.files()) {
    const module = analysis.graph.moduleOf(file);
    const planned =
      module && planFile(module, analysis, options, routes.get(file), linked.get(file));
    if (planned && !file.endsWith('.mdx')) plan[file] = planned;
  }
  return plan;
}
