import path from 'node:path';
import type { Files } from '../../../../files/tree';
import { ownExports } from '../../../../source/exports';
import type { ImportOrigin } from '../../../../source/graph';
import { specifiersIn } from '../../../../source/imports';
import { contains, nodesIn, type Node, type Source } from '../../../../source/parse';
import { nameOf, stringOf } from '../../../../source/values';
import type { App } from '../../app';
import { detectWith, hasPackage, keepOnRequest, remove, removePackage } from '../steps';
import { sourcesOf, stageModules, type Move } from '../steps';
import { OwnCode } from './own-code';
import { needlessProxy } from './proxy';
import { optionObjects, readOldSetup, type OldSetup } from './read';
import { Rewrite } from './rewrite';

// The steps of `--add` that only an app on i18next or next-i18next needs.

const DIFFERENCES = `What differs from before:
    Only a switch writes the cookie, unless your proxy stays.
    A call reaches the namespaces that it names. Those that its own keys name, or find in fallbackNS, were added to it. "check" and "audit" find any other.
    Values are never escaped, an empty string falls back, and dates are in the config's "timeZone".
    Keys are plain strings to the type checker. Delete "looseTypes" from the config to have them checked.`;

const isExport = ({ type }: Node) => type.startsWith('Export');
const typesI18next = (node: Node) =>
  node.type === 'TSModuleDeclaration' && stringOf(node.id) === 'i18next';

/** The app's own function with no arguments, such as `getLocale`, by which its `getT` chose the language. */
function chooserOf(app: App, { wrappers }: OwnCode): ImportOrigin | undefined {
  for (const { source, fn } of wrappers.filter((it) => it.fn.async))
    for (const call of nodesIn(fn, (it) => it.type === 'CallExpression' && !it.arguments.length)) {
      const name = ('callee' in call && nameOf(call.callee)) || '';
      if (!/lang|locale|lng/i.test(name)) continue;
      const binding = app.graph.moduleOf(source.file)!.imports.get(name);
      if (binding) return app.graph.originOfImport(source.file, binding);
      if (ownExports(source).has(name)) return { file: source.file, name };
    }
}

function leave(app: App, code: OwnCode, setup: OldSetup, ours: Files): void {
  const sources = sourcesOf(app);
  const isLeft = ({ program: { body } }: Source) =>
    body.some((it) => isExport(it) && !code.removed.has(it)) ||
    !body.some((it) => code.removed.has(it) || typesI18next(it));
  const chooser = app.folder.prerendered ? undefined : chooserOf(app, code);
  const readRequest = code.wrappers.some(({ fn }) =>
    contains(
      fn,
      (it) => it.type === 'CallExpression' && /^(headers|cookies)$/.test(nameOf(it.callee) ?? ''),
    ),
  );
  const proxy = needlessProxy(app, code, setup, isLeft);
  const gone = new Set(sources.filter((it) => !isLeft(it) || it === proxy).map((it) => it.file));

  const texts = new Map<string, string>();
  for (const source of sources.filter(({ file }) => !gone.has(file))) {
    const rewrite = new Rewrite(app, source, code, setup);
    rewrite.run((specifier) => gone.has(app.graph.resolve(source.file, specifier) ?? ''));
    if (!rewrite.edits.isEmpty) texts.set(source.file, String(rewrite.edits).replace(/^\s+/, ''));
  }
  const isHomeUsed = sources.some(
    ({ file, text }) =>
      !gone.has(file) &&
      specifiersIn(file, texts.get(file) ?? text).some(
        (it) => app.graph.resolve(file, it.text) === setup.home.file,
      ),
  );
  const isRoute = path.dirname(setup.home.file) === app.folder.dir;
  if (!isHomeUsed && !isRoute && chooser?.file !== setup.home.file) gone.add(setup.home.file);
  for (const file of gone)
    remove(app, file, file === proxy?.file ? 'it only chose the language' : 'it set i18next up');

  const moves = stageModules(app, texts, ours);
  if (chooser) detectWith(app, ours, moves.get(chooser.file) ?? chooser.file, chooser.name);
  if (readRequest && app.folder.prerendered) keepOnRequest(app);
  if (hasPackage(app, 'next-i18next')) removePackage(app, 'next-i18next');
  app.notes.push(DIFFERENCES);
}

export function moveOffI18next(app: App): Move | undefined {
  if (!optionObjects(app).length) return;
  const code = new OwnCode(app);
  const setup = readOldSetup(app, code.defaultNamespace());
  return {
    library: hasPackage(app, 'next-i18next') ? 'next-i18next' : 'its own set-up of i18next',
    config: setup.config,
    switcherNamespace: setup.keys.has('common') ? 'language-switcher' : undefined,
    leave: (ours) => leave(app, code, setup, ours),
  };
}
