import path from 'node:path';
import { applyEdits, modify, parse } from 'jsonc-parser';
import { catalogsFolder } from '../../config/messages-file';
import { formatConfig, parseConfig, readConfig, readJson } from '../../config/read';
import type { Config } from '../../config/schema';
import { openProject } from '../../cli/store/project';
import { formatState, stamp, stateId, type State } from '../../cli/store/state';
import { schemaFrom, shippedFor, spelledFor } from '../catalogs';
import { toJson } from '../../files/tree';
import type { SitePlan } from '../plan';
import { PACKAGE } from '../release';
import { sorted } from '../update/manifest';
import type { App } from './app';
import { SETUP_FIELD, type Setup, type Template } from './template';

// The JSON files that `--add` writes or edits.

type Languages = Pick<SitePlan, 'locales' | 'fallback'>;

/** Sets a field, and leaves the file's comments and layout alone. */
export function withField(json: string, field: string[], value: unknown): string {
  const indent = /^[ \t]+(?=")/m.exec(json)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length };
  return applyEdits(json, modify(json, field, value, { formattingOptions }));
}

/** Checks that an ejected runtime would fail. With `extends`, any of them may be on. */
const STRICTER =
  `exactOptionalPropertyTypes noImplicitReturns noPropertyAccessFromIndexSignature noUnusedLocals
  noUnusedParameters erasableSyntaxOnly isolatedDeclarations`.split(/\s+/);

export function setupFor(app: App): Setup {
  if (!app.isTypeScript) return { typescript: false, unchecked: false };
  const tsconfig = parse(app.draft.read('tsconfig.json')!) ?? {};
  const options = tsconfig.compilerOptions ?? {};
  // `^5` installs the newest 5.
  const [major = 5, minor = 9] = app.versionOf('typescript') ?? [];
  const isOld = major === 5 ? minor < 8 : major < 5;
  const libraries = new Set(options.lib?.map((it: string) => it.toLowerCase()));
  const hasLibraries = ['esnext', 'dom', 'dom.iterable'].every((it) => libraries.has(it));
  const isTargetOld = /^es(5|6|201[5-7])$/i.test(options.target ?? 'es5');
  const isLikeOurs =
    options.strict &&
    hasLibraries &&
    !isTargetOld &&
    !tsconfig.extends &&
    !STRICTER.some((it) => options[it]);
  return { typescript: true, unchecked: isOld || !isLikeOurs };
}

/** Nothing imports the file that types the keys, so the app's `include` must take it in. */
export function includeTypes(app: App): void {
  const text = app.draft.read('tsconfig.json')!;
  const { include }: { include?: string[] } = parse(text);
  const types = app.draft.pathOf('i18n/types.generated.ts');
  const takesIt = (entry: string) => {
    const folder = entry.replace(/^\.(\/|$)/, '').replace(/\/?\*\*(\/\*(\.ts)?)?$/, '');
    return folder === '' || `${types}/`.startsWith(`${folder}/`);
  };
  if (!include || include.some(takesIt)) return;
  app.write(
    'tsconfig.json',
    withField(text, ['include'], [...include, types]),
    'changed',
    ': the types of your keys',
  );
}

/** The app's own scripts and versions stand. */
export function addToManifest(app: App, { manifest: ours }: Template, setup: Setup): void {
  const { scripts, dependencies = {}, devDependencies = {} } = app.manifest;
  const missing = (names = {}) =>
    Object.entries(names).filter(([name]) => !(name in dependencies) && !(name in devDependencies));

  let text = app.draft.read('package.json')!;
  for (const field of ['dependencies', 'devDependencies'] as const) {
    const added = Object.fromEntries(missing(ours[field])) as Record<string, string>;
    if (Object.keys(added).length)
      text = withField(text, [field], sorted({ ...app.manifest[field], ...added }));
  }
  if (!scripts?.i18n) text = withField(text, ['scripts', 'i18n'], ours.scripts!.i18n);
  else
    app.notes.push(
      'package.json  has an "i18n" script of its own. Where the manual says "npm run i18n --", run "npx parlance-i18n".',
    );
  app.write(
    'package.json',
    withField(text, [SETUP_FIELD], setup),
    'changed',
    ': the dependencies and the i18n script',
  );
}

export function ignoreGenerated(app: App): void {
  const old = app.draft.read('.gitignore') ?? '';
  const lines = `${old && !old.endsWith('\n') ? '\n' : ''}\n# Made by Parlance's plugin\n**/i18n/*.generated*\n`;
  app.write('.gitignore', old + lines, old ? 'changed' : 'added');
}

const catalogsOf = (app: App, config: Partial<Config>) =>
  app.pathOf(
    path.resolve(catalogsFolder(path.join(app.root, app.draft.pathOf('i18n/locales')), config)),
  );

/** The config, and the switcher's own strings in each language that we have them in. */
export function addCatalogs(
  app: App,
  { locales, fallback }: Languages,
  own: Partial<Config> & Pick<Config, 'languageUrls' | 'publicPaths'>,
  ns = 'common',
): void {
  const { cookie, timeZone, publicCache } = readConfig(path.join(PACKAGE, 'i18n/config.json'));
  const config = {
    $schema: schemaFrom(app.draft.pathOf('i18n')),
    locales,
    fallback,
    cookie,
    timeZone,
    ...own,
    publicCache,
    sources: [],
  };
  // What an app has told its old library may be something that our config cannot say.
  parseConfig(config, 'i18n/config.json, as it would be');
  app.draft.write('i18n/config.json', formatConfig(config));

  const fileOf = (tag: string) => `${catalogsOf(app, own)}/${tag}/${ns}.json`;
  const ours = openProject({ dir: path.join(PACKAGE, 'i18n/locales') });
  const stringsIn = (locale: string) =>
    (
      readJson(path.join(ours.folderOf(locale), 'common.json')) as {
        language: Record<string, string>;
      }
    ).language;
  const sourceLocale = shippedFor(ours, fallback) ?? ours.source;
  const source = { ...stringsIn(ours.source), ...stringsIn(sourceLocale) };
  if (!shippedFor(ours, fallback))
    app.notes.push(
      `${fileOf(fallback)}  is in English. Rewrite the switcher's texts in ${fallback}.`,
    );

  const state: State = new Map();
  for (const tag of Object.keys(locales)) {
    const shipped = shippedFor(ours, tag, Object.keys(locales));
    const strings = tag === fallback ? source : shipped && stringsIn(shipped);
    const language: typeof strings =
      strings && JSON.parse(spelledFor(tag, JSON.stringify(strings)));
    app.draft.write(app.draft.nameOf(fileOf(tag)), toJson(language ? { language } : {}));
    for (const [key, text] of Object.entries(tag === fallback ? {} : language || {})) {
      if (key[0] !== '@')
        state.set(
          stateId(tag, ns, `language.${key}`),
          stamp(source[key]!, text, { machine: shipped !== ours.source }),
        );
    }
  }
  app.draft.write('i18n/locales/state.json', formatState(state));
}

/** With these, the VS Code extension i18n Ally shows each key's text in place. */
export function addEditorSettings(
  app: App,
  ours: Record<string, string>,
  config: Partial<Config>,
): void {
  const own = {
    'i18n-ally.localesPaths': [catalogsOf(app, config)],
    'i18n-ally.sourceLanguage': config.fallback,
  };
  for (const [name, text] of Object.entries(ours)) {
    const old = app.draft.read(name);
    if (!name.endsWith('settings.json')) {
      if (old === undefined) app.write(name, text, 'added');
      continue;
    }
    const present = parse(old ?? '{}') ?? {};
    const settings = Object.entries({ ...parse(text), ...own }).filter(
      ([key]) => !(key in present),
    );
    app.write(
      name,
      settings.reduce((json, [key, value]) => withField(json, [key], value), old ?? '{}\n'),
      old ? 'changed' : 'added',
      ': for i18n Ally',
    );
  }
}
