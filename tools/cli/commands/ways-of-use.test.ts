import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { tidy } from '../../../i18n/runtime/messages/messages';
import { onServer } from '../../messages/test-support';
import { filesBelow } from '../../files/paths';
import { keyTypes } from '../../plugin/key-types';
import { scratch } from '../test-support';
import { prune } from './prune';
import { rename } from './rename';

// Each way of writing a use, compared with the real engine and against the type checker.

const RUNTIME = path.resolve('i18n/runtime');
const SERVER = "import { createTranslation } from '@/i18n/server';";
const other = (ns) => (ns === 'x' ? 'y' : 'x');
const page = (imports, body) => `${imports}\nexport default async function run() {\n${body}\n}\n`;
const withT = (ns, result, imports = '') =>
  page(SERVER + imports, `const { t } = await createTranslation('${ns}');\nreturn ${result};`);

/** Each gives the files of one use of `ns:g.name`. The first one's default export gives the text. */
const WAYS = {
  plain: (ns, name) => ({ 'page.tsx': withT(ns, `t('g.${name}')`) }),
  permission: (ns, name) => ({
    'page.tsx': withT(
      ns,
      `[t('g.${name}'), can('${ns}:g.${name}')]`,
      'const can = (it: string) => it;',
    ),
  }),
  dotFolder: (ns, name) => ({ '.well-known/route.ts': withT(ns, `t('g.${name}')`) }),
  story: (ns, name) => ({ 'a.stories.tsx': withT(ns, `t('g.${name}')`) }),
  constant: (ns, name) => ({ 'page.tsx': withT(ns, 't(KEY)', `const KEY = 'g.${name}';`) }),
  template: (ns, name) => ({
    'page.tsx': withT(ns, 't(`g.${name}`)', `const name = '${name}';`),
  }),
  helper: (ns, name) => ({
    'page.tsx': withT(ns, 'label(t)', "import { label } from './label';"),
    'label.ts': `import type { Translate } from '@/i18n/types';
      export const label = (t: Translate<'${ns}'>) => t('g.${name}');`,
  }),
  sharedHelper: (ns, name) => ({
    'page.tsx': page(
      `${SERVER} const label = (t: any) => t('g.${name}');`,
      `const { t } = await createTranslation('${ns}');
      const { t: u } = await createTranslation('${other(ns)}');
      return [label(t), label(u)];`,
    ),
  }),
  onlyAType: (ns, name) => ({
    'page.tsx': `import type { Key } from '@/i18n/types';
      export const key: Key<'${ns}'> = 'g.${name}';
      export default () => '';`,
  }),
  json: (ns, name) => ({
    'page.tsx': page(
      `${SERVER} import menu from './menu.json';`,
      `const { t } = await createTranslation(['${other(ns)}', '${ns}']);
      return menu.map((it) => t(it.label as any));`,
    ),
    'menu.json': JSON.stringify([{ label: `${ns}:g.${name}` }]),
  }),
  options: (ns, name) => ({
    'page.tsx': page(
      `${SERVER} const options = { ns: '${ns}' };`,
      `const { t } = await createTranslation(['${other(ns)}', '${ns}']);
      return t('g.${name}', options);`,
    ),
  }),
  importedCatalog: (ns, name) => ({
    'page.tsx': page(`import en from '@/i18n/locales/en/${ns}.json';`, `return en.g.${name};`),
  }),
  star: (ns, name) => ({
    'page.tsx': page(
      "import * as i18n from '@/i18n/server';",
      `const { t: tr } = await i18n.createTranslation('${ns}');\nreturn tr('g.${name}');`,
    ),
  }),
  starOfBarrel: (ns, name) => ({
    'page.tsx': page(
      "import { all } from './barrel';",
      `const { t: tr } = await all.createTranslation('${ns}');\nreturn tr('g.${name}');`,
    ),
    'barrel.ts': "export * as all from '@/i18n/server';",
  }),
  dynamicImport: (ns, name) => ({
    'page.tsx': page(
      '',
      `const { createTranslation } = await import('@/i18n/server');
      const { t } = await createTranslation('${ns}', { keyPrefix: 'g' });
      return t('${name}');`,
    ),
  }),
  importThen: (ns, name) => ({
    'page.tsx': page(
      '',
      `const { t: tr } = await import('@/i18n/server').then((it) => it.createTranslation('${ns}'));
      return tr('g.${name}');`,
    ),
  }),
  spreadPrefix: (ns, name) => ({
    'page.tsx': page(
      `${SERVER} const options = { keyPrefix: 'g' } as const;`,
      `const { t } = await createTranslation('${ns}', { ...options, locale: 'en' });
      return t('${name}');`,
    ),
  }),
  spreadMessage: (ns, name) => ({
    'page.tsx': page(
      `import { Message } from '@/i18n/shared';
      const column = { ns: '${ns}', i18nKey: 'g.${name}' } as const;`,
      'return <Message {...column} />;',
    ),
  }),
  formError: (ns, name) => ({
    'page.tsx': page(
      "import { message } from '@/i18n/validation';",
      `return message('${ns}:g.${name}');`,
    ),
  }),
  formErrorInConstant: (ns, name) => ({
    'page.tsx': page(
      "import { message } from '@/i18n/validation'; import { KEY } from './keys';",
      'return message(KEY);',
    ),
    'keys.ts': `export const KEY = '${ns}:g.${name}';`,
  }),
};

const ENTRIES = {
  '../types.ts': `export type * from '${RUNTIME}/messages/types';`,
  '../formats.ts': `export type { BuiltInFormat as Format } from '${RUNTIME}/formats/built-in';`,
  '../server.ts': `import type { KeyPrefix, Namespaces, Translator } from './types';
    export async function createTranslation<const N extends Namespaces, P extends KeyPrefix<N> | undefined = undefined>(
      ns: N, options: { locale?: 'en'; keyPrefix?: P } = {},
    ): Promise<Translator<N, P>> { return (globalThis as any).translatorFor(ns, options.keyPrefix); }`,
  '../shared.ts': `import type { ClientNamespace, Key, MessageProps } from './types';
    export function Message<N extends ClientNamespace, K extends Key<N>>(props: MessageProps<N, K>): string {
      return (globalThis as any).translatorFor(props.ns).t(props.i18nKey);
    }`,
  '../validation.ts': `import type { MessageKey } from '${RUNTIME}/forms/issues';
    export const message = (key: MessageKey) => (globalThis as any).translatorFor(key.split(':')[0]).t(key);`,
  '../../tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
};

function siteWith(uses) {
  const catalogOf = (ns) => ({ g: { a: `${ns} a`, b: `${ns} b` }, dead: ns });
  const files = uses.map(([way, ns, name], at) =>
    Object.entries(WAYS[way](ns, name)).map(([file, text]) => [`../../app/use${at}/${file}`, text]),
  );
  const site = scratch(
    {
      'en/x.json': catalogOf('x'),
      'en/y.json': catalogOf('y'),
      ...ENTRIES,
      ...Object.fromEntries(files.flat()),
    },
    ['en'],
  );
  fs.symlinkSync(path.resolve('node_modules'), site.at('../../node_modules'), 'junction');
  return { ...site, root: site.at('../..'), entries: files.map(([[file]]) => site.at(file)) };
}

let version = 0;

function textsOf(site) {
  globalThis.translatorFor = (ns, keyPrefix) => {
    const catalogs = [ns].flat().map((it) => ({
      version: String(version++),
      layers: { en: tidy(site.json(`en/${it}.json`)) },
    }));
    const named = [ns].flat().map((it, at) => [it, catalogs[at]]);
    return onServer('en', Object.fromEntries(named), keyPrefix);
  };
  const runs = site.entries.map((entry) => {
    const options = { bundle: true, write: false, format: 'cjs', jsxFactory: 'call' };
    const [{ text }] = buildSync({
      entryPoints: [entry],
      logLevel: 'silent',
      ...options,
    }).outputFiles;
    const exported = {};
    new Function('module', 'call', text)(exported, (component, props) => component(props));
    return exported.exports.default();
  });
  return Promise.all(runs);
}

const parsed = new Map();

function typeErrorsOf(site) {
  const project = site.project();
  const catalogs = [...project.sources.keys()].map((ns) => [ns, site.json(`en/${ns}.json`)]);
  const types = site.write(
    '../types.generated.ts',
    keyTypes(Object.fromEntries(catalogs), project.config),
  );
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, site.root);
  Object.assign(options, { incremental: false, types: [], pathsBasePath: site.root });
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (file, ...rest) => {
    if (file.startsWith(site.root) || !parsed.has(file))
      parsed.set(file, getSourceFile(file, ...rest));
    return parsed.get(file);
  };
  const own = filesBelow(`${site.root}/app`)
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => `${site.root}/app/${file}`);
  const program = ts.createProgram([types, ...own], options, host);
  return own
    .flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}

/** Gives the exit code of the rename. */
async function renameAndPrune(uses, from, to) {
  const site = siteWith(uses);
  const before = await textsOf(site);
  expect(JSON.stringify(before)).not.toMatch(/"g\.[ab]"/);
  const code = rename(site.project(), from, to, {});
  await prune(site.project(), { yes: true });
  expect(await textsOf(site)).toEqual(before);
  expect(typeErrorsOf(site)).toEqual([]);
  return code;
}

const FOLLOWED =
  'plain permission dotFolder story helper star starOfBarrel dynamicImport formError'.split(' ');

test.each(Object.keys(WAYS))('a use by %s is renamed, or else stops the rename', async (way) => {
  expect(await renameAndPrune([[way, 'x', 'a']], 'x:g.a', 'x:g.c')).toBe(
    FOLLOWED.includes(way) ? 0 : 1,
  );
});

test('with any mix of them, the texts and the types hold', { timeout: 120_000 }, async () => {
  const [ns, name] = [fc.constantFrom('x', 'y'), fc.constantFrom('a', 'b')];
  const uses = fc.array(fc.tuple(fc.constantFrom(...Object.keys(WAYS)), ns, name), {
    minLength: 1,
    maxLength: 3,
  });
  const from = fc.constantFrom('x:g.a', 'x:g.b', 'x:g');
  const to = fc.constantFrom('x:g.c', 'x:h', 'y:h', 'z:g.a');
  const codes = [];
  const property = fc.asyncProperty(uses, from, to, async (...drawn) => {
    codes.push(await renameAndPrune(...drawn));
  });
  await fc.assert(property, { seed: 31, numRuns: Number(process.env.RUNS ?? 30) });
  expect(new Set(codes)).toEqual(new Set([0, 1]));
});

test('a key that is gone is a type error here', () => {
  const site = siteWith([['plain', 'x', 'a']]);
  site.write('en/x.json', { g: { b: 'b' } });
  expect(typeErrorsOf(site)).not.toEqual([]);
});
