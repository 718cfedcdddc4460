import path from 'node:path';
import { MIRROR } from '../../i18n/runtime/routing/routes';
import { isParam } from '../../i18n/runtime/routing/patterns';
import { mayRead } from '../messages/wrap';
import { relativeImport } from '../paths';
import { allExports, ownExports, type Exports } from '../source/exports';
import { contains, hasDirective, readSource, type Source } from '../source/parse';
import type { Resolve } from '../source/resolve';
import { literalOf, nameOf, NOT_LITERAL } from '../source/values';
import { layoutsAround, LOCALE_FOLDER, roleOf } from './app-folder';
import { IMAGE_NAME } from './route-table';
import type { Site } from './site';

// One file of the mirror: it passes on every export of its original in app/[locale]/.

/** Next reads these without running the file, so the mirror must spell them out again. */
export const COPIED_SETTINGS =
  `revalidate dynamic fetchCache instant prefetch unstable_dynamicStaleTime
  preferredRegion runtime maxDuration config`.split(/\s+/);

/** These ask for a page to be built ahead, which a clean URL cannot be. */
export const BUILD_TIME_EXPORTS =
  `generateStaticParams dynamicParams ensureStatic unstable_paramMatching
  unstable_generateParamMatching`.split(/\s+/);

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];

function settingsOf(exports: Exports, file: string): string[] {
  const settings = new Map<string, unknown>();
  for (const name of COPIED_SETTINGS.filter((it) => exports.has(it))) {
    const value = literalOf(exports.get(name));
    if (value === NOT_LITERAL)
      throw new Error(
        `${file}  Next reads "${name}" without running this file. Spell its value out here.`,
      );
    settings.set(name, value);
  }
  // The page must read the visitor's language, but its data can still be kept.
  if (['force-static', 'error'].includes(settings.get('dynamic') as string)) {
    settings.delete('dynamic');
    if (!settings.has('fetchCache')) settings.set('fetchCache', 'default-cache');
  }
  return [...settings].map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`);
}

/** For `dynamicParams = false`, here or in a layout above: the argument that has the mirror obey it. */
function onlyListedFor({ app }: Site, file: string, exports: Exports): string | undefined {
  const isClosed = (it: Exports) => literalOf(it.get('dynamicParams')) === false;
  if (!file.slice(LOCALE_FOLDER.length).includes('[') || !exports.has('generateStaticParams'))
    return;
  const layouts = layoutsAround(app, file).map((it) => ({
    file: it,
    exports: ownExports(readSource(path.join(app.dir, it))),
  }));
  if (!isClosed(exports) && !layouts.some((it) => isClosed(it.exports))) return;
  // Next gives `generateStaticParams` what the layouts above it have listed.
  const listing = layouts.filter(
    (it) => it.file !== file && it.exports.has('generateStaticParams'),
  );
  const above = listing.flatMap((it) => it.file.split('/').filter(isParam));
  const names = new Set(['locale', ...above.map((it) => it.replace(/[[\].]/g, ''))]);
  return `[original.generateStaticParams, ${JSON.stringify([...names])}]`;
}

/** The function of server/mirror.tsx that gives an export its `params`, if Next gives it any. */
function wrapperFor(role: string, name: string): string | undefined {
  if (role === 'route') return METHODS.includes(name) ? 'mirrorHandler' : undefined;
  if (name === 'generateMetadata' || name === 'generateViewport') return 'mirrorFunction';
  if (name !== 'default') return;
  if (IMAGE_NAME.test(role)) return 'mirrorFunction';
  return /^(page|layout|default)$/.test(role) ? 'mirrorComponent' : undefined;
}

function namesLayoutProps({ program }: Source): boolean {
  return contains(
    program,
    (node) => node.type === 'TSTypeReference' && nameOf(node.typeName) === 'LayoutProps',
  );
}

/** Next checks a TypeScript layout's `LayoutProps` against its route, which here has no locale. */
function extensionFor({ app }: Site, file: string, source: Source): string {
  const own = path.posix.basename(file).split('.').slice(1).join('.');
  const isMarkdown = /mdx?$/.test(own);
  if (!isMarkdown && !namesLayoutProps(source)) return own;
  const endingIn = (ending: string) => app.extensions.find((it) => it.endsWith(ending));
  return endingIn('jsx') ?? endingIn('js') ?? endingIn('tsx') ?? own;
}

export function mirrorStub(site: Site, file: string, resolve: Resolve) {
  const original = path.join(site.app.dir, file);
  const source = readSource(original);
  const exports = allExports(source, resolve);
  if (/\.mdx?$/.test(file)) exports.set('default', undefined);

  const stub = path.join(site.app.dir, file.replace(LOCALE_FOLDER, MIRROR));
  const specifierOf = (target: string) =>
    JSON.stringify(relativeImport(stub, target).replace(/\.[jt]sx?$/, ''));
  const from = specifierOf(original);
  const role = roleOf(site.app, file) ?? '';

  const onlyListed = onlyListedFor(site, file, exports);
  const wrapped = [...exports.keys()].flatMap((name) => {
    const wrapper = wrapperFor(role, name);
    const checks = wrapper !== 'mirrorFunction' && onlyListed;
    const readsParams =
      !/\.mdx?$/.test(file) && mayRead(source, name, 'params', role === 'route' ? 1 : 0);
    if (!wrapper || !(checks || readsParams)) return [];
    const call = `mirror.${wrapper}(original.${name}${checks ? `, ${checks}` : ''})`;
    return { name, line: `export ${name === 'default' ? name : `const ${name} =`} ${call};` };
  });
  const leftOut = [...COPIED_SETTINGS, ...BUILD_TIME_EXPORTS, ...wrapped.map(({ name }) => name)];
  const passedOn = [...exports.keys()].filter((name) => !leftOut.includes(name));

  const lines = ['// Made from app/[locale]/ by `dev` and `build`. Do not edit.'];
  // A client page may get a server component around it.
  if (hasDirective(source.program, 'use client') && !wrapperFor(role, 'default'))
    lines.unshift("'use client';");
  if (wrapped.length) {
    const helpers = specifierOf(path.join(site.runtime, 'server/mirror'));
    lines.push(`import * as mirror from ${helpers};`, `import * as original from ${from};`);
    lines.push(...wrapped.map(({ line }) => line));
  }
  if (passedOn.length) lines.push(`export { ${passedOn.join(', ')} } from ${from};`);
  lines.push(...settingsOf(exports, `${site.app.name}/${file}`));
  return { code: `${lines.join('\n')}\n`, extension: extensionFor(site, file, source) };
}
