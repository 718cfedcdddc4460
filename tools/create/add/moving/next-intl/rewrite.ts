import path from 'node:path';
import { Edits } from '../../../../source/edits';
import { ownExports } from '../../../../source/exports';
import { importDeclarations, specifiersIn } from '../../../../source/imports';
import { contains, lineAt, walk, type Node, type Source } from '../../../../source/parse';
import { linkParents, parentOf, referencesTo } from '../../../../source/scope';
import { importedName } from '../../../../source/swap-import';
import { keyOf, stringOf } from '../../../../source/values';
import type { App } from '../../app';
import type { OldSetup } from './read';

// A module changes only its imports, and next.config loses next-intl's plugin.

export const isTheirs = (specifier: string): boolean => /^(next|use)-intl(\/|$)/.test(specifier);

/** What entries/next-intl.ts exports. */
export const OFFERED = new Set(
  `createMiddleware createNavigation defineRouting getFormatter getLocale getMessages getNow
  getRequestConfig getTimeZone getTranslations hasLocale NextIntlClientProvider setRequestLocale
  useFormatter useLocale useMessages useNow useTimeZone useTranslations AbstractIntlMessages AppConfig
  Formats Locale LocalePrefixMode MarkupTranslationValues MessageKeys Messages NamespaceKeys
  NestedKeyOf NestedValueOf RichTranslationValues TranslationValues`.split(/\s+/),
);

const CURES: Record<string, string> = {
  createTranslator: 'Use getTranslations({ locale }).',
  createFormatter: 'Use getFormatter({ locale }).',
  useMessages: 'In a client component, use t.raw.',
  useExtracted: 'Give the message a key, and use useTranslations.',
  getExtracted: 'Give the message a key, and use getTranslations.',
  unstable_setRequestLocale: 'Use setRequestLocale.',
};

function lacks(app: App, source: Source, at: { start: number }, what: string): void {
  const place = `${app.pathOf(source.file)}:${lineAt(source.text, at.start)}`;
  const cure = CURES[what] ?? 'Do without it, or write it out in your own code.';
  app.refusals.push(`${place}  uses next-intl's ${what}, which Parlance lacks. ${cure}`);
}

/** `createNextIntlPlugin(…)(config)`, in one step or in two, becomes `config`. */
function unwrapPlugin(edits: Edits, made: Node): void {
  const holder = parentOf(made)!;
  const name =
    holder.type === 'VariableDeclarator' && holder.id.type === 'Identifier' && holder.id.name;
  if (name) edits.removeLine(parentOf(holder)!);
  for (const use of name ? referencesTo(name, edits.source.program) : [made]) {
    const call = parentOf(use)!;
    if (call.type === 'CallExpression' && call.callee === use)
      edits.replace(call, () => edits.textOf(call.arguments[0]!));
    else
      edits.replace(
        use,
        `(${path.extname(edits.source.file).includes('t') ? '<T,>(config: T)' : '(config)'} => config)`,
      );
  }
}

function removePlugin(edits: Edits, statement: Node, local: string): void {
  edits.removeLine(statement);
  for (const use of referencesTo(local, edits.source.program)) unwrapPlugin(edits, parentOf(use)!);
}

/** `messages: (await import(…)).default`. The server would load the whole catalog a second time. */
const loadsCatalog = (node: Node): boolean =>
  node.type === 'Property' &&
  keyOf(node) === 'messages' &&
  contains(node, (it) => it.type === 'ImportExpression');

const afterComma = ({ text }: Source, { end }: Node) => (text[end] === ',' ? end + 1 : end);

/** `isInBrowser` is whether a client component imports it. Nothing if the module does not change. */
export function rewriteModule(
  app: App,
  source: Source,
  { request, respelled }: OldSetup,
  isInBrowser: boolean,
) {
  const edits = new Edits(source);
  const ours = edits.quote(app.runtimeImport(source.file, 'i18n/next-intl'));
  linkParents(source);
  const handled = new Set<number>();

  for (const declaration of importDeclarations(source).filter((it) => isTheirs(it.source.value))) {
    const { specifiers, source: from } = declaration;
    handled.add(from.start + 1);
    if (from.value === 'next-intl/plugin')
      removePlugin(edits, declaration, specifiers[0]!.local.name);
    else edits.replace(from, ours);
    for (const it of from.value === 'next-intl/plugin' ? [] : specifiers) {
      const name = importedName(it);
      if (name === 'default' && from.value === 'next-intl/middleware')
        edits.replace(
          it,
          `{ createMiddleware${it.local.name === 'createMiddleware' ? '' : ` as ${it.local.name}`} }`,
        );
      else if (!OFFERED.has(name ?? '') || (name === 'useMessages' && isInBrowser))
        lacks(app, source, it, name ?? 'whole module');
    }
  }
  walk(source.program, (node) => {
    if (node.type === 'TSModuleDeclaration' && isTheirs(stringOf(node.id) ?? ''))
      edits.replace(node.id, ours);
    if (source.file === request.file && loadsCatalog(node))
      edits.removeLine({ start: node.start, end: afterComma(source, node) });
    if (node.type === 'Literal' && respelled.has(String(node.value)))
      edits.replace(node, edits.quote(respelled.get(String(node.value))!));
    if (node.type !== 'CallExpression' || stringOf(node.arguments[0]) !== 'next-intl/plugin')
      return;
    const holder = parentOf(node)!;
    handled.add(node.arguments[0]!.start + 1);
    if (holder.type === 'VariableDeclarator' && holder.id.type === 'Identifier')
      removePlugin(edits, parentOf(holder)!, holder.id.name);
    else unwrapPlugin(edits, holder);
  });
  // A mock, an `import()` or an `export … from`.
  for (const it of specifiersIn(source.file, source.text))
    if (isTheirs(it.text) && !handled.has(it.start)) edits.replace(it, ours.slice(1, -1));
  return edits.isEmpty ? undefined : String(edits);
}

/** Whether a proxy is next-intl's middleware and no more. */
export function isStockProxy(source: Source): boolean {
  const [only, other] = [...ownExports(source)].flatMap(([name, value]) =>
    name === 'config' ? [] : [value],
  );
  const statements = source.program.body.filter((it) => it.type !== 'ImportDeclaration');
  const callee = only?.type === 'CallExpression' && only.callee;
  const made = importDeclarations(source).find((it) => it.source.value === 'next-intl/middleware');
  return Boolean(
    callee &&
    !other &&
    statements.length <= 2 &&
    callee.type === 'Identifier' &&
    callee.name === made?.specifiers[0]?.local.name,
  );
}
