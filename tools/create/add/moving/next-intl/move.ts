import path from 'node:path';
import { PACKAGE_NAME } from '../../../../files/package-name';
import { relativeImport, withoutEnding } from '../../../../files/paths';
import type { Files } from '../../../../files/tree';
import { roleOf } from '../../../../source/app-folder';
import { ownExports } from '../../../../source/exports';
import { importDeclarations } from '../../../../source/imports';
import { contains, type Source } from '../../../../source/parse';
import { nameOf } from '../../../../source/values';
import type { App } from '../../app';
import { detectWith, hasJsx, hasPackage, keepOnRequest, remove, removePackage } from '../steps';
import { sourcesOf, stageModules, type Move } from '../steps';
import { readOldSetup, type OldSetup } from './read';
import { isStockProxy, rewriteModule } from './rewrite';

// The steps of `--add` that only an app on next-intl needs.

/** Next gives a page its language without a read of the request only if `[locale]` has the root layout. */
function clearAboveLocale(app: App): void {
  const atTop = (role: string) => {
    const name = app.folder.files.find(
      (it) => !it.includes('/') && roleOf(app.folder, it) === role,
    );
    return name ? app.sourceOf(path.join(app.folder.dir, name)) : undefined;
  };
  const [page, layout] = [atTop('page'), atTop('layout')];
  if (page && !hasJsx(page.program) && contains(page.program, (it) => nameOf(it) === 'redirect'))
    remove(app, page.file, 'the proxy redirects / now');
  if (!layout) return;
  const inner = app.folder.files.find((it) => /^\[locale\]\/layout\./.test(it));
  if (!inner || hasJsx(layout.program) || ownExports(layout).size > 1)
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

function noteLosses(app: App, { config, losses }: OldSetup): void {
  const lines = [
    ...losses,
    config.languageUrls && 'Only a switch writes the cookie. Opening /de/… no longer does.',
    config.languageUrls &&
      'hreflang is in the page, and not in a Link header. It needs SITE_URL, and "publicPaths" must list the page.',
    config.paths &&
      "Where a language has its own path, the route's path redirects there with 308, and a third language's is a 404.",
    config.cleanUrls === 'default' &&
      `/${config.fallback}/about redirects to /about with 308, and not 307.`,
    config.cleanUrls === 'default' &&
      config.localeDetection !== false &&
      "A browser's language redirects only the front page. A saved choice redirects any.",
    config.languageUrls &&
      'A file or a handler outside [locale], such as /robots.txt, also answers below each prefix.',
    'A missing translation shows the source text, and not its key.',
  ];
  app.notes.push(`What differs from next-intl:\n    ${lines.filter(Boolean).join('\n    ')}`);
}

/** The plugin looks for it at i18n/request.ts, which is where most apps have it. */
function linkRequestConfig(app: App, { file }: Source): void {
  if (withoutEnding(app.draft.nameOf(app.pathOf(file))) === 'i18n/request') return;
  const from = relativeImport(app.draft.pathOf('i18n/request.ts'), withoutEnding(app.pathOf(file)));
  app.draft.write('i18n/request.ts', `export { default } from '${from}';\n`);
}

function leave(app: App, setup: OldSetup, ours: Files): void {
  const { request } = setup;
  const sources = sourcesOf(app);
  const sides = app.graph.reach(app.folder.files.map((it) => path.join(app.folder.dir, it)));
  const proxy = app.ownProxy()?.source;
  const names = (name: string, { program } = request) =>
    contains(program, (it) => nameOf(it) === name);
  const readRequest =
    names('requestLocale') && !sources.some((it) => names('setRequestLocale', it));
  const keepsRequest = setup.variesByRequest || !app.folder.prerendered;
  const texts = new Map<string, string>();

  for (const source of sources) {
    const { file } = source;
    if (file === proxy?.file && isStockProxy(source)) remove(app, file, "next-intl's middleware");
    else if (file === request.file && !keepsRequest && ownExports(source).size === 1)
      remove(app, file, 'i18n/config.json has what it said');
    else {
      const text = rewriteModule(app, source, setup, Boolean(sides.get(file)?.has('client')));
      if (text) texts.set(file, text);
    }
  }
  stageModules(app, texts, ours);
  if (setup.variesByRequest) linkRequestConfig(app, request);
  if (app.folder.prerendered) clearAboveLocale(app);
  else detectWith(app, ours, request.file, 'default', 'locale');
  if (app.folder.prerendered && readRequest) keepOnRequest(app);

  app.draft.write('i18n/next-intl.ts', `export * from '${PACKAGE_NAME}/next-intl';\n`);
  removePackage(app, 'next-intl');
  noteLosses(app, setup);
}

export function moveOffNextIntl(app: App): Move | undefined {
  if (!hasPackage(app, 'next-intl')) return;
  const setup = readOldSetup(app);
  return { library: 'next-intl', config: setup.config, leave: (ours) => leave(app, setup, ours) };
}
