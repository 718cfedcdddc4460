import path from 'node:path';
import { ownExports } from '../source/exports';
import type { Graph, ImportOrigin, Module } from '../source/graph';
import { referencesThroughModules, type Reference } from '../source/imported';
import { importDeclarations } from '../source/imports';
import { linkParents, parentOf, referencesTo } from '../source/scope';
import { keyOf } from '../source/values';
import { Reader, type Use, type Uses } from './use-reader';
import { isOurHookFile, wrapperHookIn } from './wrapper-hooks';

// What one module asks of the catalogs. Where it cannot be sure, it asks for more.

/** `t(error.key)` beside our forms shows only keys that have their namespace before them. */
export const showsFormErrors = ({ namespaces, lookups }: Use): boolean =>
  !namespaces &&
  lookups.length > 0 &&
  lookups.every(
    ({ source, node }) => keyOf(node) === 'key' && source.text.includes('i18n/validation'),
  );

/** Whether a module imports our forms or zod, whose errors are such keys. */
export const mayHoldFormErrors = ({ source }: Module): boolean =>
  importDeclarations(source).some((it) => /^zod(\/|$)|\/validation$/.test(it.source.value));

const isServerEntry = ({ file, name }: ImportOrigin) =>
  name === 'createTranslation' && /(^parlance|[/\\]i18n)[/\\]server(\.ts)?$/.test(file);

const isNextIntlEntry = (file: string) => /(^parlance|[/\\]i18n)[/\\]next-intl(\.ts)?$/.test(file);

/** Follows a module's calls of one of next-intl's hooks, and gives its local names for that. */
function readNextIntl({ source, imports }: Module, graph: Graph, reader: Reader, hook: string) {
  return [...imports].flatMap(([local, binding]) => {
    const { file, name } = graph.originOfImport(source.file, binding);
    if (name !== hook || !isNextIntlEntry(file)) return [];
    linkParents(source);
    for (const reference of referencesTo(local, source.program))
      if (parentOf(reference)?.type !== 'TSTypeQuery') reader.nextIntlHook(source, reference);
    return local;
  });
}

/** The calls of `createTranslation` in a module. They send nothing to the browser. */
export function serverUsesIn(
  module: Module,
  graph: Graph,
  root: string,
  defaultNamespace: string,
): Use[] {
  const { source, imports } = module;
  const reader = new Reader(graph, root, defaultNamespace);
  for (const { node } of referencesThroughModules(
    module,
    graph,
    ['createTranslation'],
    isServerEntry,
  ))
    reader.hook(source, node, false);
  for (const [local, binding] of imports) {
    if (graph.originOfImport(source.file, binding).name !== 'createTranslation') continue;
    linkParents(source);
    for (const reference of referencesTo(local, source.program))
      if (parentOf(reference)?.type !== 'TSTypeQuery') reader.hook(source, reference, false);
  }
  readNextIntl(module, graph, reader, 'getTranslations');
  return reader.result.uses;
}

const THEIRS = 'react-i18next';
const CLIENT_EXPORTS = 'useTranslation Message Trans IcuTrans Translation withTranslation'.split(
  ' ',
);

/** `i18n` is the site's i18n folder. */
export function usesIn(
  module: Module,
  graph: Graph,
  root: string,
  i18n: string,
  defaultNamespace: string,
): Uses {
  const { source } = module;
  const reader = new Reader(graph, root, defaultNamespace);
  const wrapperOf = (file: string, name: string) => {
    const home = path.isAbsolute(file) ? graph.moduleOf(file) : undefined;
    return home && wrapperHookIn(home, name, graph, i18n);
  };
  // The modules that call these count their keys.
  const ownWrappers = [...ownExports(source).keys()].flatMap((name) => {
    const wrapper = wrapperOf(source.file, name);
    if (wrapper) linkParents(source);
    return wrapper && !referencesTo(name, source.program).length ? wrapper.callee : [];
  });

  const readsMessages = ({ file, name }: ImportOrigin) =>
    file === THEIRS
      ? CLIENT_EXPORTS.includes(name)
      : /^(useTranslation|Message)$/.test(name) && isOurHookFile(i18n, file);

  function follow({ file, name, node }: Reference): void {
    const isTheirs = file === THEIRS;
    if (parentOf(node)?.type === 'TSTypeQuery') return;
    if (isTheirs) reader.needsI18next(source, node, 'it uses react-i18next');
    if (name === 'useTranslation') reader.hook(source, node, isTheirs);
    else if (/^(Message|Trans|IcuTrans)$/.test(name)) reader.component(source, node, isTheirs);
    else reader.unknown(source, node, isTheirs);
  }

  for (const [local, binding] of module.imports) {
    const { file, name } = graph.originOfImport(source.file, binding);
    const wrapper = wrapperOf(file, name);
    if (wrapper) {
      linkParents(source);
      reader.result.wrappers.set(local, wrapper);
      for (const reference of referencesTo(local, source.program))
        reader.wrapper(source, reference, wrapper);
    }
    if (!readsMessages({ file, name })) continue;

    linkParents(source);
    if (file !== THEIRS) reader.result.imported.set(local, name);
    for (const node of referencesTo(local, source.program))
      if (!ownWrappers.includes(node)) follow({ file, name, node });
  }
  for (const reference of referencesThroughModules(module, graph, CLIENT_EXPORTS, readsMessages)) {
    reader.needsI18next(source, reference.node, 'it imports the module as a whole');
    follow(reference);
  }
  for (const local of readNextIntl(module, graph, reader, 'useTranslations'))
    reader.result.imported.set(local, 'useTranslations');
  // Its importers may need all that its hook can do.
  if (ownWrappers.length && reader.result.uses.length)
    reader.mayNeedAll(source, ownWrappers[0]!, 'it exports a hook');
  return reader.result;
}
