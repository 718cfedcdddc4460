import fs from 'node:fs';
import path from 'node:path';
import type { CleanUrls } from '../../../i18n/runtime/routing/addresses';
import { formatConfig, parseConfig } from '../../config/read';
import { pathFrom, relativeImport, withoutEnding } from '../../files/paths';
import { LOCALE_FOLDER, rootLayouts } from '../../source/app-folder';
import { ownExports } from '../../source/exports';
import { contains, isModule, parseSource } from '../../source/parse';
import { nameOf } from '../../source/values';
import { withMatcherFor } from '../clean-urls';
import { followDocuments, movesFor, withLocaleInTypes, withStaticParams } from '../prerender';
import { readRelease } from '../release';
import { changeImports, followMoves, isCode, type Moves } from '../update/imports';
import type { App } from './app';
import { followFilePaths } from './file-paths';
import { withOurPathHelpers } from './path-helpers';

// `--add --prerender`: the app's pages move under app/[locale]/, and keep their addresses.

/** An import by any alias of a file that moves. `moves` are by path from the app's root. */
function followAliases({ graph, root }: App, file: string, text: string, moves: Moves): string {
  return changeImports(file, text, (specifier) => {
    const found = specifier[0] !== '.' && graph.resolve(path.join(root, file), specifier);
    const target = found && moves.get(pathFrom(root, found));
    if (!target) return;
    const inFolder = specifier.replace(/(?<=^|\W)app\//, `$&${LOCALE_FOLDER}/`);
    if (inFolder !== specifier) return inFolder;
    return relativeImport(moves.get(file) ?? file, withoutEnding(target));
  });
}

function mendedCode(app: App, file: string, text: string, moves: Moves): string {
  // A layout that this run has split in two is the app's own.
  const isOurs = !fs.existsSync(path.join(app.root, file)) && !file.includes('client-layout');
  if (isOurs || app.graph.broken.has(path.join(app.root, file))) return text;
  const withPaths = isModule(file) ? followFilePaths(file, text, app.folder.name, moves) : text;
  const withHelpers = isModule(file) ? withOurPathHelpers(app, file, withPaths) : text;
  const followed = followAliases(app, file, followMoves(file, withHelpers, moves), moves);
  return moves.has(file) ? withLocaleInTypes(file, followed) : followed;
}

/** Next shows no file below [locale]/ for an unknown URL, so this one puts the app's own together. */
function addNotFoundPage(app: App, layout: string): void {
  const { draft } = app;
  const named = (start: string) => draft.names().find((name) => name.startsWith(start));
  const notFound = named(`app/${LOCALE_FOLDER}/not-found.`);
  if (!notFound || named('app/global-not-found.')) return;

  const file = `${app.folder.name}/global-not-found.${app.isTypeScript ? 'tsx' : 'js'}`;
  const from = (name: string) =>
    `'${relativeImport(file, draft.pathOf(name).replace(/\.\w+$/, ''))}'`;
  const sourceOf = (name: string) => parseSource(name, draft.read(name)!);
  const metadata = [notFound, layout].flatMap((name) =>
    ['metadata', 'generateMetadata']
      .filter((it) => ownExports(sourceOf(name)).has(it))
      .map((it) => `\nexport { ${it} } from ${from(name)};\n`),
  );
  const needsParams = contains(sourceOf(layout).program, (it) =>
    ['LayoutProps', 'params'].includes(nameOf(it) ?? ''),
  );
  const beside = draft.names().filter((name) => name.startsWith(`${path.posix.dirname(layout)}/@`));
  const slots = new Set(
    beside.map((name) => name.slice(layout.lastIndexOf('/') + 2).split('/')[0]),
  );
  const props = [
    ...(needsParams ? [' params={getLocale().then((locale) => ({ locale }))}'] : []),
    ...Array.from(slots, (slot) => ` ${slot}={null}`),
  ];
  const code = `${needsParams ? `import { getLocale } from '${app.runtimeImport(file, 'i18n/server')}';\n` : ''}import Layout from ${from(layout)};
import NotFound from ${from(notFound)};
${metadata[0] ?? ''}
// An unknown URL is outside [locale]/, so Next would give it no layout and no language.
export default function GlobalNotFound() {
  return (
    <Layout${props.join('')}>
      <NotFound />
    </Layout>
  );
}
`;
  app.write(file, code, 'added');
}

export function setCleanUrls(app: App, cleanUrls: CleanUrls): void {
  const { draft } = app;
  const { $schema, ...rest } = JSON.parse(draft.read('i18n/config.json')!);
  const config = { $schema, ...rest, cleanUrls };
  draft.write('i18n/config.json', formatConfig(config));

  // A proxy with the app's own code in it sees every page already.
  const { minimal, prerendered } = readRelease();
  const name = draft.nameOf(
    path.posix.join(app.codeFolder, app.isTypeScript ? 'proxy.ts' : 'proxy.js'),
  );
  const asAdded = (text: string) =>
    text.replace('./i18n/proxy', app.runtimeImport(draft.pathOf(name), 'i18n/proxy'));
  if (draft.read(name) !== asAdded(minimal['proxy.ts']!)) return;
  draft.write(
    name,
    withMatcherFor(
      parseConfig(config, 'i18n/config.json'),
      true,
      asAdded(prerendered['proxy.ts']!),
    ),
  );
}

export function movePages(app: App): void {
  const { draft } = app;
  const byName = movesFor(draft.names());
  const moves: Moves = new Map(
    [...byName].map(([old, now]) => [draft.pathOf(old), draft.pathOf(now)]),
  );
  for (const name of draft.names()) {
    const [file, now] = [draft.pathOf(name), byName.get(name)];
    const mended = isCode(name) ? mendedCode(app, file, draft.read(name)!, moves) : undefined;
    if (now) {
      draft.write(now, mended ?? draft.bytes(name));
      draft.write(name, null);
    } else if (mended !== undefined && mended !== draft.read(name))
      app.write(file, mended, 'changed', ': paths');
    if (now && /\.(s[ac]ss|less)$/.test(name) && draft.read(now)!.includes('../'))
      app.notes.push(`${draft.pathOf(now)} is one folder deeper now. Check its relative paths.`);
  }
  draft.say('moved', `app/: ${moves.size} files, into ${LOCALE_FOLDER}/`);

  const layouts = rootLayouts(app.folder).flatMap((file) => byName.get(`app/${file}`) ?? []);
  for (const layout of layouts) {
    const settings = app.runtimeImport(draft.pathOf(layout), 'i18n/settings');
    draft.write(layout, withStaticParams(layout, draft.read(layout)!, settings));
  }
  if (layouts.length === 1) addNotFoundPage(app, layouts[0]!);
  setCleanUrls(app, 'default');
  followDocuments(draft, byName);
}
