import fs from 'node:fs';
import path from 'node:path';
import { attributeOf, tagOf, type Element } from '../../cli/extract/readable';
import { roleOf, rootLayouts } from '../../source/app-folder';
import { Edits } from '../../source/edits';
import { isTypeScript, nodesIn, type Node, type Source } from '../../source/parse';
import {
  ancestorsOf,
  isFunction,
  linkParents,
  variablesIn,
  type FunctionNode,
} from '../../source/scope';
import { keyOf, nameOf } from '../../source/values';
import type { App } from './app';

const IN_CLIENT =
  'renders <html> in a client component. Keep <html> and <body> on the server, and move the rest to a component of its own.';

/** The layouts with none above them, and the 404 page that stands without any. */
function documentFiles({ folder }: App): string[] {
  const notFound = folder.files.filter((file) => roleOf(folder, file) === 'global-not-found');
  return [...rootLayouts(folder), ...notFound].map((file) => path.join(folder.dir, file));
}

const elementsNamed = (root: Node, tag: string) =>
  nodesIn(root, (node) => node.type === 'JSXElement' && tagOf(node) === tag) as Element[];

function setAttribute(edits: Edits, element: Element, name: string, value: string): void {
  const [old, { attributes, name: tag }] = [attributeOf(element, name), element.openingElement];
  if (old) return edits.replace(old, `${name}={${value}}`);
  const after = attributeOf(element, 'lang') ?? attributes.at(-1) ?? tag;
  const isOnOwnLine = edits.source.text.slice(tag.end, after.start).includes('\n');
  edits.insert(
    after.end,
    `${isOnOwnLine ? edits.style.newline + edits.indentAt(after) : ' '}${name}={${value}}`,
  );
}

/** Puts the provider around what is in `<body>`, or else around the whole document. */
function addProvider(edits: Edits, html: Element, provider: string): void {
  const [open, close] = [`<${provider}>`, `</${provider}>`];
  const [body] = elementsNamed(html, 'body').filter((it) => it.closingElement);
  if (!body) return edits.replace(html, () => open + edits.textOf(html) + close);

  const inside = { start: body.openingElement.end, end: body.closingElement!.start };
  const { newline, indent } = edits.style;
  const outer = newline + edits.indentAt(body);
  edits.replace(inside, () => {
    const children = edits.textOf(inside);
    const lines = children.includes('\n') ? edits.indented(children.trim()) : children;
    return `${outer}${indent}${open}${outer}${indent}${indent}${lines}${outer}${indent}${close}${outer}`;
  });
}

function makeAsync(edits: Edits, fn: FunctionNode): void {
  if (fn.async) return;
  edits.insert(fn.start, 'async ');
  const type = fn.returnType?.typeAnnotation;
  if (type) edits.replace(type, () => `Promise<${edits.textOf(type)}>`);
}

const setsOwnLanguage = (html: Element) =>
  attributeOf(html, 'lang')?.value?.type === 'JSXExpressionContainer';

/** In an app that has languages already, a document that sets its own `lang` gets just the provider. */
function giveLanguage(app: App, source: Source, hasLanguages: boolean): void {
  const name = app.pathOf(source.file);
  const edits = new Edits(source);
  linkParents(source);
  const free = (wanted: string, other: string) =>
    nodesIn(source.program, (it) => it.type === 'Identifier' && it.name === wanted).length
      ? other
      : wanted;
  const [locale, dir] = [free('locale', 'pageLocale'), free('dir', 'pageDir')];
  const provider = free('LocaleProvider', 'PageLocaleProvider');
  const translation = free('createTranslation', 'createPageTranslation');

  const components = new Set<FunctionNode>();
  for (const html of elementsNamed(source.program, 'html')) {
    addProvider(edits, html, provider);
    if (hasLanguages && setsOwnLanguage(html)) continue;
    components.add(ancestorsOf(html).find(isFunction)!);
    setAttribute(edits, html, 'lang', locale);
    setAttribute(edits, html, 'dir', dir);
  }
  const isHookCall = (it: Node) =>
    it.type === 'CallExpression' &&
    /^use($|[A-Z])/.test(keyOf(it.callee) ?? nameOf(it.callee) ?? '');
  for (const fn of components) {
    const isCached = nodesIn(
      source.program,
      (it) => 'directive' in it && it.directive === 'use cache',
    ).some((it) => (ancestorsOf(it).find(isFunction) ?? fn) === fn);
    if (isCached)
      return void app.refusals.push(
        `${name}  caches <html>, which differs by language. Move 'use cache' to a part inside it.`,
      );
    if (!fn || nodesIn(fn, isHookCall).length)
      return void app.refusals.push(
        `${name}  renders <html> in a component that calls a hook. Move the hook to a component inside it.`,
      );
    makeAsync(edits, fn);
    const members = [
      ['locale', locale],
      ['dir', dir],
    ].map(([key, local]) => (key === local ? key : `${key}: ${local}`));
    edits.prependTo(fn.body!, [
      `const { ${members.join(', ')} } = await ${translation}(${edits.quote('common')})`,
    ]);
  }
  const addImport = (imported: string, local: string, file: string) =>
    edits.addImport(
      [local === imported ? local : `${imported} as ${local}`],
      app.runtimeImport(source.file, `i18n/${file}`),
    );
  addImport('LocaleProvider', provider, 'locale-provider');
  if (components.size) addImport('createTranslation', translation, 'server');
  const what = components.size ? ': lang, dir and the provider' : ': the provider';
  app.write(source.file, edits.toString(), 'changed', what);
}

/** A root layout that is a client component cannot read the request, so it gets a server one around it. */
function wrapClientLayout(app: App, source: Source): void {
  const { dir, ext } = path.parse(source.file);
  const inner = path.join(dir, `client-layout${ext}`);
  const edits = new Edits(source);
  linkParents(source);
  const [html] = elementsNamed(source.program, 'html');
  const fn = ancestorsOf(html!).find(isFunction);
  if (!fn || fs.existsSync(inner) || variablesIn(fn).has('locale'))
    return void app.refusals.push(`${app.pathOf(source.file)}  ${IN_CLIENT}`);

  const from = (name: string) => app.runtimeImport(source.file, `i18n/${name}`);
  setAttribute(edits, html!, 'lang', 'locale');
  setAttribute(edits, html!, 'dir', 'dirOf(locale)');
  edits.prependTo(fn.body!, ['const locale = useLocale()']);
  edits.addImport(['useLocale'], from('locale-provider'));
  edits.addImport(['dirOf'], from('settings'));
  app.write(inner, edits.toString(), 'added', ': your layout, with lang and dir');

  const type = isTypeScript(inner) ? ': Parameters<typeof ClientLayout>[0]' : '';
  const outer = `import { LocaleProvider } from '${from('locale-provider')}';
import ClientLayout from './client-layout';

export default function RootLayout(props${type}) {
  return (
    <LocaleProvider>
      <ClientLayout {...props} />
    </LocaleProvider>
  );
}
`;
  app.write(source.file, outer, 'changed', ': the provider, around that');
}

/** Gives each root layout its language. Returns the first of them. */
export function updateLayouts(app: App, hasLanguages: boolean): string | undefined {
  const layouts = documentFiles(app);
  if (!layouts.length)
    app.refusals.push(`${app.folder.name}/  has no layout. Parlance needs the App Router.`);
  const documents = new Set<Source>();
  for (const layout of layouts) {
    const reached = [...app.graph.reach([layout], { onlyUsed: true })];
    const [file, sides] =
      reached.find(
        ([it]) => elementsNamed(app.graph.moduleOf(it)!.source.program, 'html').length,
      ) ?? [];
    if (!file)
      app.refusals.push(
        `${app.pathOf(layout)}  has no <html> that can be found. Write that element there.`,
      );
    else if (file === layout && sides!.has('client'))
      wrapClientLayout(app, app.graph.moduleOf(file)!.source);
    else if (sides!.has('client')) app.refusals.push(`${app.pathOf(file)}  ${IN_CLIENT}`);
    else documents.add(app.graph.moduleOf(file)!.source);
  }
  for (const source of documents) giveLanguage(app, source, hasLanguages);
  return layouts[0];
}
