import path from 'node:path';
import type { Config } from '../../../config/schema';
import { relativeImport, withoutEnding } from '../../../files/paths';
import { findModule } from '../../../files/site-folders';
import type { Files } from '../../../files/tree';
import { rootLayouts } from '../../../source/app-folder';
import { Edits } from '../../../source/edits';
import { ownExports } from '../../../source/exports';
import { importDeclarations } from '../../../source/imports';
import { contains, isModule, parseSource } from '../../../source/parse';
import type { Node, Source } from '../../../source/parse';
import { keyOf } from '../../../source/values';
import { changeImports } from '../../update/imports';
import type { App } from '../app';
import { withField } from '../settings';

// What moving off next-intl and moving off i18next have in common.

/** An app that has languages already. */
export interface Move {
  library: string;
  /** What the app has told that library, as our config says it. */
  config: Pick<Config, 'locales' | 'fallback' | 'languageUrls'> & Partial<Config>;
  /** Where the switcher's strings go, if the app has a `common` of its own. */
  switcherNamespace?: string;
  /** Comes before the other steps of `--add`. It may change `ours`, the files that those will write. */
  leave(ours: Files): void;
}

/** Marks an import of one of our files in a new text, while the app may still have a file of that name. */
export const OURS = 'ours:';
export const A_YEAR = 31_536_000;

export const hasJsx = (root: Node): boolean => contains(root, (it) => it.type === 'JSXElement');

export const hasPackage = ({ manifest }: App, name: string): boolean =>
  name in { ...manifest.dependencies, ...manifest.devDependencies };

/** Every module of the app, its tests too. */
export const sourcesOf = (app: App): Source[] =>
  app.draft
    .names()
    .filter(isModule)
    .flatMap((it) => app.graph.moduleOf(path.join(app.root, app.draft.pathOf(it)))?.source ?? []);

/** Puts the file's name before what `read` throws. */
export function inFile<T>(app: App, { file }: Source, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new Error(`${app.pathOf(file)}  ${(cause as Error).message}\n\nNothing was changed.`, {
      cause,
    });
  }
}

/** `messages/{{lng}}.json`, for an `import()` whose values are `names`. */
export function patternOf(app: App, from: Source, specifier: string, names: string[]) {
  const start = specifier.slice(0, specifier.lastIndexOf('/', specifier.indexOf('$')) + 1);
  const folder = start.startsWith('.')
    ? path.resolve(from.file, '..', start)
    : app.graph.resolve.folder(from.file, start);
  const rest = names.reduce(
    (text, name) => text.replace(/\$\{[^}]*\}/, `{{${name}}}`),
    specifier.slice(start.length),
  );
  return folder && `${app.pathOf(folder)}/${rest}`;
}

export function remove(app: App, file: string, why: string): void {
  app.stage(file, null);
  app.draft.say('removed', `${app.pathOf(file)}: ${why}`);
}

export function removePackage(app: App, name: string): void {
  const field = app.manifest.dependencies?.[name] ? 'dependencies' : 'devDependencies';
  delete app.manifest[field]?.[name];
  app.draft.write(
    'package.json',
    withField(app.draft.read('package.json')!, [field, name], undefined),
  );
}

/**
 * Stages the new `texts` of modules. One that has the name of one of ours, such as
 * i18n/navigation.ts, gets `own-` before it. Gives those, each with its new path.
 */
export function stageModules(app: App, texts: Map<string, string>, ours: Files) {
  const taken = new Set(Object.keys(ours).map(withoutEnding));
  const sources = sourcesOf(app);
  const moves = new Map(
    sources
      .filter(({ file }) => !file.startsWith(path.join(app.folder.dir, '/')))
      .filter(({ file }) => taken.has(withoutEnding(app.draft.nameOf(app.pathOf(file)))))
      .map(({ file }) => [file, path.join(file, `../own-${path.basename(file)}`)]),
  );
  let count = 0;
  for (const { file, text: old } of sources) {
    const text = changeImports(file, texts.get(file) ?? old, (specifier) => {
      if (specifier.startsWith(OURS)) return app.runtimeImport(file, specifier.slice(OURS.length));
      if (moves.has(app.graph.resolve(file, specifier) ?? ''))
        return specifier.replace(/[^/]+$/, 'own-$&');
    });
    if (text === old && !moves.has(file)) continue;
    count++;
    app.stage(moves.get(file) ?? file, text);
    if (moves.has(file))
      remove(app, file, `it is now own-${path.basename(file)}, as we have one of that name`);
  }
  app.draft.say('changed', `${count} modules: their imports`);
  return moves;
}

/** Lets a function of the app go on choosing the language. `field` is where its result has that. */
export function detectWith(app: App, ours: Files, from: string, name: string, field?: string) {
  const file = path.join(app.root, app.draft.pathOf('i18n/detect.ts'));
  const edits = new Edits(parseSource(file, ours['i18n/detect.ts']!));
  const imported = name === 'default' ? 'chooseLocale' : `{ ${name} as chooseLocale }`;
  edits.replace(
    ownExports(edits.source).get('detectors')!,
    `[async () => findLocale(${field ? `(await chooseLocale()).${field}` : 'await chooseLocale()'})]`,
  );
  edits.insert(
    importDeclarations(edits.source).at(-1)!.end,
    `\nimport ${imported} from '${relativeImport(file, withoutEnding(from))}';`,
  );
  ours['i18n/detect.ts'] = String(edits);
}

/** Where the old library read the request, a page's data has been fresh. A build would freeze it. */
export function keepOnRequest(app: App): void {
  const config = findModule(app.root, '.', 'next.config');
  const options = config && app.sourceOf(path.join(app.root, config)).program;
  // With these, Next itself tells fresh data from cached.
  if (options && contains(options, (it) => keyOf(it) === 'cacheComponents')) return;
  for (const layout of rootLayouts(app.folder)) {
    const source = app.sourceOf(path.join(app.folder.dir, layout));
    if (['dynamic', 'revalidate'].some((it) => ownExports(source).has(it))) continue;
    const { semicolon } = new Edits(source).style;
    app.stage(source.file, `${source.text.trimEnd()}\n\nexport const revalidate = 0${semicolon}\n`);
    app.notes.push(
      `${app.pathOf(source.file)}  The pages were rendered on request, and "revalidate = 0" keeps them so. Remove it to have them prerendered, if their data may be as old as the build.`,
    );
  }
}
