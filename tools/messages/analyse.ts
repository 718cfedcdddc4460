import fs from 'node:fs';
import path from 'node:path';
import { splitKey } from '../../i18n/runtime/messages/syntax';
import {
  isUnderLocale,
  layoutsAround,
  realPathOf,
  roleOf,
  type AppFolder,
} from '../source/app-folder';
import { codeFolder, findModule } from '../files/site-folders';
import { Graph, type Side } from '../source/graph';
import { isRuntimeFile, realI18nFolder } from '../source/site-code';
import { keyOf } from '../source/values';
import type { Catalogs } from './catalogs';
import { i18nextOptionIn, i18nReadIn } from './keys-in-code';
import { spelledOutIn } from './spelled-out';
import { placeOf, type Unseen, type Use, type Uses } from './use-reader';
import { usesIn } from './uses';
import { canWrap } from './wrap';

// Which messages each page and layout must send for its client components.

/** Selectors by namespace. */
export type Wanted = Map<string, Set<string>>;

export interface ModuleNeeds extends Uses {
  wanted: Wanted;
}

export interface RouteNeeds {
  /** The page or layout that sends them. */
  file: string;
  /** That file, and the route files that it sends messages for. */
  entries: string[];
  wanted: Wanted;
  /** What its code spells out for the hooks whose namespace is a variable. */
  guessed: Wanted;
  /** Whether it is a page below a `LocaleProvider`, and so must be in that one's language. */
  checksLanguage?: boolean;
  /** The client modules that they are for. */
  modules: string[];
  /** The namespaces of which it sends all that a browser may have, each with the reason. */
  whyWhole: Map<string, string>;
  whyI18next?: string;
}

export interface Analysis {
  graph: Graph;
  root: string;
  /** The site's i18n folder. */
  i18n: string;
  app: AppFolder;
  catalogs: Catalogs;
  /** The client modules that translate. */
  modules: Map<string, ModuleNeeds>;
  routes: RouteNeeds[];
}

export const ROLES =
  /^(page|layout|default|template|loading|error|not-found|forbidden|unauthorized)$/;

export function want(wanted: Wanted, ns: string, selectors: Iterable<string>): void {
  if (!wanted.has(ns)) wanted.set(ns, new Set());
  for (const selector of selectors) wanted.get(ns)!.add(selector);
}

function addUse(
  wanted: Wanted,
  { keys, isInAny, isTheirs }: Use,
  namespaces: string[],
  catalogs: Catalogs,
): void {
  const reachable = isTheirs ? catalogs.namespaces : namespaces;
  for (const ns of namespaces) want(wanted, ns, []);
  for (const key of keys) {
    const [prefix = '', rest] = splitKey(key);
    const isPrefixed =
      reachable.includes(prefix) && !(namespaces[0] && catalogs.has(namespaces[0], key));
    // A key that is made at run time may start with a namespace too.
    const targets = isInAny || key === '*' ? namespaces : namespaces.slice(0, 1);
    if (isPrefixed) want(wanted, prefix, [rest]);
    else for (const ns of targets) want(wanted, ns, [key]);
  }
}

/** Adds the keys that the wanted messages nest, and those that these nest in turn. */
export function addNested(wanted: Wanted, catalogs: Catalogs): void {
  for (let pending = wanted; pending.size;) {
    const found: Wanted = new Map();
    for (const [ns, selectors] of pending) {
      for (const nested of catalogs.nestedIn(ns, [...selectors])) {
        const [prefix = '', rest] = splitKey(nested);
        const [target, key] = catalogs.namespaces.includes(prefix) ? [prefix, rest] : [ns, nested];
        if (!wanted.get(target)?.has(key)) want(found, target, [key]);
      }
    }
    for (const [ns, selectors] of found) want(wanted, ns, selectors);
    pending = found;
  }
}

function needsOf(
  uses: Uses,
  catalogs: Catalogs,
  find: (what: Unseen) => string | undefined,
): ModuleNeeds {
  const wanted: Wanted = new Map();
  for (const use of uses.uses) {
    const known = use.namespaces?.filter((ns) => catalogs.namespaces.includes(ns)) ?? [];
    addUse(wanted, use, known, catalogs);
  }
  addNested(wanted, catalogs);
  const reasons = Object.entries(uses.whyUnseen).map(([what, why]) => {
    const place = find(what as Unseen);
    return place && `${why}, and ${place}`;
  });
  return { ...uses, wanted, whyI18next: uses.whyI18next ?? reasons.find(Boolean) };
}

/** A place in client code where something that `file` has let out of sight may come to need i18next. */
type FindInSite = (what: Unseen, file: string) => string | undefined;

function finderIn(entries: string[], analysis: Analysis): FindInSite {
  const known = new Map<string, string | undefined>();
  function search(what: Unseen, reached: Map<string, Set<Side>>): string | undefined {
    const [findIn, noun] = what === 'i18n' ? [i18nReadIn, 'name'] : [i18nextOptionIn, 'option'];
    for (const [file, sides] of reached) {
      const { source } = analysis.graph.moduleOf(file)!;
      const node = sides.has('client') && findIn(source);
      if (node) return `${placeOf(analysis.root, source, node)} has the ${noun} ${keyOf(node)}`;
    }
  }
  return (what, file) => {
    // Options come from the module or from what it imports. What is handed on may end up anywhere.
    if (what === 'options') return search(what, reachedFrom([file], analysis, 'client'));
    if (!known.has(what)) known.set(what, search(what, reachedFrom(entries, analysis)));
    return known.get(what);
  };
}

/** Next itself brings mdx-components into each MDX file. */
function reachedFrom(entries: string[], { graph, root }: Analysis, side?: Side) {
  const reached = graph.reach(entries, { onlyUsed: true, from: side });
  const mdxSides = [...reached].flatMap(([file, sides]) =>
    file.endsWith('.mdx') ? [...sides] : [],
  );
  const components = [codeFolder(root), '.']
    .map((it) => findModule(root, it, 'mdx-components'))
    .find(Boolean);
  for (const from of components ? new Set(mdxSides) : []) {
    for (const [file, sides] of graph.reach([path.join(root, components!)], {
      onlyUsed: true,
      from,
    }))
      reached.set(file, new Set([...(reached.get(file) ?? []), ...sides]));
  }
  return reached;
}

function needsOfModule(file: string, analysis: Analysis, findInSite: FindInSite): ModuleNeeds {
  const { graph, root, i18n, catalogs } = analysis;
  const uses = usesIn(graph.moduleOf(file)!, graph, root, i18n, catalogs.defaultNamespace);
  return needsOf(uses, catalogs, (what) => findInSite(what, file));
}

/** The client modules that the bundler may give these entries. A barrel brings its unused ones too. */
export const bundledWith = (entries: string[], { graph }: Analysis): string[] =>
  [...graph.reach(entries)].flatMap(([file, sides]) => (sides.has('client') ? file : []));

/** A copy, whose `modules` has those that no route uses as well. */
export function withUnusedModules(analysis: Analysis): Analysis {
  const entries = analysis.routes.flatMap((route) => route.entries);
  const findInSite = finderIn(entries, analysis);
  const modules = new Map(analysis.modules);
  for (const file of bundledWith(entries, analysis))
    if (!modules.has(file)) modules.set(file, needsOfModule(file, analysis, findInSite));
  return { ...analysis, modules };
}

export function needsOfRoute(
  file: string,
  entries: string[],
  analysis: Analysis,
  findInSite: FindInSite,
  side?: Side,
): RouteNeeds {
  const { modules } = analysis;
  const route: RouteNeeds = {
    file,
    entries,
    wanted: new Map(),
    guessed: new Map(),
    modules: [],
    whyWhole: new Map(),
  };
  const reached = reachedFrom(entries, analysis, side);

  for (const [name, sides] of reached) {
    if (!sides.has('client')) continue;
    if (!modules.has(name)) modules.set(name, needsOfModule(name, analysis, findInSite));
    const { wanted, uses, whyI18next } = modules.get(name)!;
    route.whyI18next ??= whyI18next;
    route.modules.push(name);
    // Such a module has no id, by which its hook could trust a part of a namespace.
    const open = uses.find((use) => !use.namespaces && !use.isTheirs);
    for (const [ns, selectors] of wanted) {
      want(route.wanted, ns, selectors);
      const why = uses.find((use) => use.whyWhole && use.namespaces?.includes(ns))?.whyWhole;
      if (selectors.has('*'))
        route.whyWhole.set(ns, why ?? 'a message nests a key that is made at run time');
      else if (open) route.whyWhole.set(ns, `${open.place}  a hook's namespace is not written out`);
    }
  }
  const openUses = route.modules.flatMap((name) =>
    modules.get(name)!.uses.flatMap((use) => (use.namespaces ? [] : { file: name, use })),
  );
  for (const [ns, selector] of spelledOutIn(reached, openUses, analysis)) {
    want(route.guessed, ns, [selector]);
    want(route.wanted, ns, [selector]);
    if (route.whyWhole.has(ns)) continue;
    route.whyWhole.set(ns, "a hook's namespace is not written out, and may be this one");
  }
  return route;
}

/** A page that a client component imports must stay free of server code. */
function importedByClients(graph: Graph, entries: string[]): Set<string> {
  const clients = [...graph.reach(entries)].filter(([, sides]) => sides.has('client'));
  const imported = clients.flatMap(([file]) => {
    const { imports, loads, passedOn } = graph.moduleOf(file)!;
    return [...imports.values(), ...loads, ...passedOn.values()].flatMap((it) =>
      graph.targetsOf(file, it.specifier),
    );
  });
  return new Set(imported);
}

/** Each page or layout that can send messages, with the route files that it sends them for. */
function carriersIn(app: AppFolder, graph: Graph): Map<string, string[]> {
  const realPath = (file: string) => realPathOf(app, file);
  const files = app.files.filter((file) => ROLES.test(roleOf(app, file) ?? ''));
  const forBrowser = importedByClients(graph, files.map(realPath));
  const carries = (file: string) => {
    const module = graph.moduleOf(realPath(file));
    return (
      /^(page|layout|default)$/.test(roleOf(app, file)!) &&
      module !== undefined &&
      canWrap(module, app.prerendered) &&
      !forBrowser.has(realPath(file))
    );
  };
  const folderOf = (file: string) => file.slice(0, file.lastIndexOf('/') + 1);
  const layouts = files
    .filter((it) => roleOf(app, it) === 'layout' && carries(it))
    .sort((a, b) => folderOf(b).length - folderOf(a).length);

  const carriers = new Map<string, string[]>();
  for (const file of files) {
    // A fallback or an error page must be ready at once, so the layout around it sends its messages.
    const carrier = carries(file)
      ? file
      : layouts.find((layout) => file.startsWith(folderOf(layout)));
    if (carrier)
      carriers.set(realPath(carrier), [...(carriers.get(realPath(carrier)) ?? []), realPath(file)]);
  }
  return carriers;
}

/** The pages that have the provider in a layout around them. Any other may well be static. */
function pagesWithProvider({ app, graph }: Analysis): Set<string> {
  const realPath = (file: string) => realPathOf(app, file);
  const hasProvider = (layout: string) =>
    [...graph.reach([realPath(layout)], { onlyUsed: true }).keys()].some((file) =>
      [...graph.moduleOf(file)!.imports.values()].some(
        ({ name, specifier }) => name === 'LocaleProvider' && specifier.includes('locale-provider'),
      ),
    );
  const layouts = new Set(
    app.files.filter((it) => roleOf(app, it) === 'layout' && hasProvider(it)),
  );
  const pages = app.files.filter(
    (it) => roleOf(app, it) === 'page' && (!app.prerendered || isUnderLocale(app, it)),
  );
  return new Set(
    pages.filter((it) => layoutsAround(app, it).some((other) => layouts.has(other))).map(realPath),
  );
}

export function analyse(siteRoot: string, app: AppFolder, catalogs: Catalogs): Analysis {
  const [root, i18n] = [fs.realpathSync(siteRoot), realI18nFolder(siteRoot)];
  const graph = new Graph((file) => isRuntimeFile(i18n, file));
  const analysis: Analysis = { graph, root, i18n, app, catalogs, modules: new Map(), routes: [] };
  const checked = pagesWithProvider(analysis);
  const carriers = carriersIn(app, graph);
  const findInSite = finderIn([...carriers.values()].flat(), analysis);
  for (const [file, entries] of carriers)
    analysis.routes.push({
      ...needsOfRoute(file, entries, analysis, findInSite),
      checksLanguage: checked.has(file),
    });
  return analysis;
}
