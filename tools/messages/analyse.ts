import fs from 'node:fs';
import path from 'node:path';
import { splitKey } from '../../i18n/runtime/messages/syntax';
import type { Config } from '../config/schema';
import { pathFrom } from '../files/paths';
import { isUnderLocale, layoutsAround, roleOf, type AppFolder } from '../source/app-folder';
import { codeFolder, findModule } from '../files/site-folders';
import { Graph, type Side } from '../source/graph';
import { isRuntimeFile, realI18nFolder } from '../source/site-code';
import { keyOf } from '../source/values';
import { Catalogs } from './catalogs';
import { i18nextOptionIn } from './keys-in-code';
import { spelledOutIn } from './spelled-out';
import { placeOf, type Use, type Uses } from './use-reader';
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
  small: Wanted;
  full: Wanted;
  /** What its code spells out for the hooks whose namespace is a variable. */
  guessed: Wanted;
  /** Whether it is a page below a `LocaleProvider`, and so must be in that one's language. */
  checksLanguage?: boolean;
  /** The client modules that they are for. */
  modules: string[];
  /** Why a namespace goes whole, and why the route loads i18next. */
  whyWhole: Map<string, string>;
  whyFull?: string;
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

/** `inSite` gives a place in the site's client code that asks some `t` for what only i18next has. */
function needsOf(uses: Uses, catalogs: Catalogs, inSite: () => string | undefined): ModuleNeeds {
  const wanted: Wanted = new Map();
  let { whyFull, needsFormats } = uses;
  if (uses.whyUnseen && inSite()) whyFull ??= `${uses.whyUnseen}, and ${inSite()}`;
  for (const use of uses.uses) {
    const known = use.namespaces?.filter((ns) => catalogs.namespaces.includes(ns)) ?? [];
    if (known.length < (use.namespaces?.length ?? 0))
      whyFull ??= `${use.place}  there is no namespace ${use.namespaces} for the browser`;
    addUse(wanted, use, known, catalogs);
  }
  for (const [ns, selectors] of whyFull ? [] : wanted) {
    const { hasFormats, whyI18next } = catalogs.needsOf(ns, [...selectors]);
    const { place } = uses.uses.find((it) => it.namespaces?.includes(ns)) ?? uses.uses[0]!;
    if (whyI18next) whyFull ??= `${place}  ${whyI18next}`;
    needsFormats ||= hasFormats;
  }
  if (whyFull) addNested(wanted, catalogs);
  return { ...uses, wanted, whyFull, needsFormats };
}

/** A `t` that is handed on may end up in any client module. */
function findI18nextOption(entries: string[], analysis: Analysis): string | undefined {
  for (const [file, sides] of reachedFrom(entries, analysis)) {
    if (!sides.has('client')) continue;
    const { source, imports } = analysis.graph.moduleOf(file)!;
    const option = i18nextOptionIn(source);
    if (option) return `${placeOf(analysis.root, source, option)} has the option ${keyOf(option)}`;
    const hasTheirs = [...imports.values()].some(
      (it) => it.specifier === 'react-i18next' && it.name.endsWith('Trans'),
    );
    if (hasTheirs) return `${pathFrom(analysis.root, file)} has react-i18next's Trans`;
  }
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

export function needsOfRoute(
  file: string,
  entries: string[],
  analysis: Analysis,
  inSite: () => string | undefined,
  side?: Side,
): RouteNeeds {
  const { graph, root, i18n, catalogs, modules } = analysis;
  const route: RouteNeeds = {
    file,
    entries,
    small: new Map(),
    full: new Map(),
    guessed: new Map(),
    modules: [],
    whyWhole: new Map(),
  };
  const reached = reachedFrom(entries, analysis, side);

  for (const [name, sides] of reached) {
    if (!sides.has('client')) continue;
    if (!modules.has(name))
      modules.set(
        name,
        needsOf(usesIn(graph.moduleOf(name)!, graph, root, i18n), catalogs, inSite),
      );
    const { wanted, uses, whyFull } = modules.get(name)!;
    route.whyFull ??= whyFull;
    route.modules.push(name);
    for (const [ns, selectors] of wanted) {
      want(whyFull ? route.full : route.small, ns, selectors);
      const why = uses.find((use) => use.whyWhole && use.namespaces?.includes(ns))?.whyWhole;
      if (selectors.has('*'))
        route.whyWhole.set(ns, why ?? 'a message nests a key that is made at run time');
    }
  }
  const openUses = route.modules.flatMap((name) =>
    modules.get(name)!.uses.flatMap((use) => (use.namespaces ? [] : { file: name, use })),
  );
  for (const [ns, selector] of spelledOutIn(reached, openUses, analysis)) {
    want(route.guessed, ns, [selector]);
    // Such a hook has no id, and so takes all that a browser may have of a namespace.
    want(route.full, ns, ['*']);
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
  const realPath = (file: string) => fs.realpathSync(path.join(app.dir, file));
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
  const realPath = (file: string) => fs.realpathSync(path.join(app.dir, file));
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
    (it) => roleOf(app, it) === 'page' && (!app.prerendered || isUnderLocale(it)),
  );
  return new Set(
    pages.filter((it) => layoutsAround(app, it).some((other) => layouts.has(other))).map(realPath),
  );
}

export function analyse(siteRoot: string, app: AppFolder, config: Config): Analysis {
  const [root, i18n] = [fs.realpathSync(siteRoot), realI18nFolder(siteRoot)];
  const graph = new Graph((file) => isRuntimeFile(i18n, file));
  const catalogs = new Catalogs(path.join(i18n, 'locales'), config);
  const analysis: Analysis = { graph, root, i18n, app, catalogs, modules: new Map(), routes: [] };
  const checked = pagesWithProvider(analysis);
  const carriers = carriersIn(app, graph);
  let found: [string?] | undefined;
  const inSite = () => (found ??= [findI18nextOption([...carriers.values()].flat(), analysis)])[0];
  for (const [file, entries] of carriers)
    analysis.routes.push({
      ...needsOfRoute(file, entries, analysis, inSite),
      checksLanguage: checked.has(file),
    });
  return analysis;
}
