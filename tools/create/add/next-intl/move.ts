import path from 'node:path';
import { PACKAGE_NAME } from '../../../files/package-name';
import { relativeImport } from '../../../files/paths';
import type { Files } from '../../../files/tree';
import { roleOf } from '../../../source/app-folder';
import { Edits } from '../../../source/edits';
import { ownExports } from '../../../source/exports';
import { importDeclarations } from '../../../source/imports';
import { contains, isModule, parseSource, type Source } from '../../../source/parse';
import { nameOf } from '../../../source/values';
import { changeImports } from '../../update/imports';
import type { App } from '../app';
import { withField } from '../settings';
import type { OldSetup } from './read';
import { isStockProxy, onlyAugments, rewriteModule } from './rewrite';

// The steps of `--add` that only an app on next-intl needs. They come before the others.

export const usesNextIntl = ({ manifest }: App): boolean =>
  'next-intl' in { ...manifest.dependencies, ...manifest.devDependencies };

const withoutEnding = (name: string) => name.replace(/\.[cm]?[jt]sx?$/, '');
const hasJsx = ({ program }: Source) => contains(program, (it) => it.type === 'JSXElement');

function remove(app: App, file: string, why: string): void {
  app.stage(file, null);
  app.draft.say('removed', `${app.pathOf(file)}: ${why}`);
}

/** The app's own modules that have the name of one of ours, such as i18n/navigation.ts, each with its new name. */
function movesFor(app: App, modules: string[], ours: Files): Map<string, string> {
  const taken = new Set(
    Object.keys(ours)
      .filter((it) => it.startsWith('i18n/'))
      .map(withoutEnding),
  );
  const clashing = modules.filter((it) =>
    taken.has(withoutEnding(app.draft.nameOf(app.pathOf(it)))),
  );
  return new Map(clashing.map((it) => [it, path.join(it, `../own-${path.basename(it)}`)]));
}

/** Next gives a page its language without a read of the request only if `[locale]` has the root layout. */
function clearAboveLocale(app: App): void {
  const atTop = (role: string) => {
    const name = app.folder.files.find(
      (it) => !it.includes('/') && roleOf(app.folder, it) === role,
    );
    return name ? app.sourceOf(path.join(app.folder.dir, name)) : undefined;
  };
  const [page, layout] = [atTop('page'), atTop('layout')];
  if (page && !hasJsx(page) && contains(page.program, (it) => nameOf(it) === 'redirect'))
    remove(app, page.file, 'the proxy redirects / now');
  if (!layout) return;
  const inner = app.folder.files.find((it) => /^\[locale\]\/layout\./.test(it));
  if (!inner || hasJsx(layout) || ownExports(layout).size > 1)
    return void app.refusals.push(
      `${app.pathOf(layout.file)}  stands above [locale], whose layout must be the root. Move what it has there, and delete it.`,
    );
  const source = app.sourceOf(path.join(app.folder.dir, inner));
  const styles = importDeclarations(layout).filter((it) => !it.specifiers.length);
  const lines = styles.map(({ source: { value } }) => {
    const from =
      value[0] === '.' ? relativeImport(source.file, path.join(layout.file, '..', value)) : value;
    return `import '${from}';\n`;
  });
  app.stage(source.file, lines.join('') + source.text);
  remove(app, layout.file, 'it only passed its children on');
}

/** With no routing, the app's own function goes on choosing the language. */
export function detectByRequestConfig(app: App, { request }: OldSetup): void {
  const file = path.join(app.root, app.draft.pathOf('i18n/detect.ts'));
  const edits = new Edits(parseSource(file, app.draft.read('i18n/detect.ts')!));
  const from = relativeImport(file, withoutEnding(request.file));
  edits.replace(
    ownExports(edits.source).get('detectors')!,
    '[async () => findLocale(await chooseLocale())]',
  );
  edits.insert(
    importDeclarations(edits.source).at(-1)!.end,
    `\nimport chooseLocale from '${from}';`,
  );
  app.draft.write('i18n/detect.ts', String(edits));
}

function noteLosses(app: App, { config }: OldSetup): void {
  const losses = [
    config.languageUrls && 'Only a switch writes the cookie. Opening /de/… no longer does.',
    config.languageUrls && 'hreflang is in the page, and not in a Link header. It needs SITE_URL.',
    config.paths &&
      "Where a language has its own path, the route's path redirects there with 308, and a third language's is a 404.",
    config.cleanUrls === 'default' &&
      "A browser's language redirects only the front page. A saved choice redirects any.",
    'A missing translation shows the source text, and not its key. The types do not check keys; "check" does.',
  ];
  app.notes.push(`What differs from next-intl:\n    ${losses.filter(Boolean).join('\n    ')}`);
}

/** `ours` are the files that `--add` brings. */
export function leaveNextIntl(app: App, setup: OldSetup, ours: Files): void {
  const modules = app.draft
    .names()
    .filter(isModule)
    .map((it) => path.join(app.root, app.draft.pathOf(it)));
  const sides = app.graph.reach(app.folder.files.map((it) => path.join(app.folder.dir, it)));
  const moves = movesFor(app, modules, ours);
  const proxy = app.ownProxy()?.source;
  const texts = new Map<string, string>();
  let isTyped = false;

  for (const file of modules) {
    const source = app.graph.moduleOf(file)?.source;
    if (!source) continue;
    isTyped ||= /declare module .next-intl/.test(source.text) && /\bLocale:/.test(source.text);
    if (onlyAugments(source)) remove(app, file, 'it typed next-intl');
    else if (file === proxy?.file && isStockProxy(source))
      remove(app, file, "next-intl's middleware");
    else if (file === setup.request.file && app.folder.prerendered && ownExports(source).size === 1)
      remove(app, file, 'i18n/config.json has what it said');
    else {
      const rewritten = rewriteModule(
        app,
        source,
        setup.respelled,
        Boolean(sides.get(file)?.has('client')),
      );
      const text = changeImports(file, rewritten ?? source.text, (specifier) =>
        moves.has(app.graph.resolve(file, specifier) ?? '')
          ? specifier.replace(/[^/]+$/, 'own-$&')
          : undefined,
      );
      if (text !== source.text || moves.has(file)) texts.set(file, text);
    }
  }
  for (const [file, text] of texts) {
    app.stage(moves.get(file) ?? file, text);
    if (moves.has(file))
      remove(app, file, `it is now own-${path.basename(file)}, as we have one of that name`);
  }
  app.draft.say('changed', `${texts.size} modules: their imports`);
  if (app.folder.prerendered) clearAboveLocale(app);

  // In an app that did not type its locales, any string is one.
  const entry = `export * from '${PACKAGE_NAME}/next-intl';\n${isTyped ? '' : 'export type Locale = string;\n'}`;
  app.draft.write('i18n/next-intl.ts', entry);
  const field = app.manifest.dependencies?.['next-intl'] ? 'dependencies' : 'devDependencies';
  delete app.manifest[field]!['next-intl'];
  app.draft.write(
    'package.json',
    withField(app.draft.read('package.json')!, [field, 'next-intl'], undefined),
  );
  noteLosses(app, setup);
}
