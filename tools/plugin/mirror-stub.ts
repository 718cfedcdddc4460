import path from 'node:path';
import { MIRROR } from '../../i18n/routing/routes';
import { allExports, ownExports, type Exports } from '../source/exports';
import { contains, hasDirective, readSource, type Source } from '../source/parse';
import type { Resolve } from '../source/resolve';
import { literalOf, nameOf, NOT_LITERAL } from '../source/values';
import { LOCALE_FOLDER, roleOf } from './app-folder';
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

/** Whether this file, or a layout above it, has `dynamicParams = false`. */
function servesOnlyListed({ app }: Site, file: string, exports: Exports): boolean {
  const isClosed = (it: Exports) => literalOf(it.get('dynamicParams')) === false;
  const hasParams = file.slice(LOCALE_FOLDER.length).includes('[');
  if (!hasParams || !exports.has('generateStaticParams')) return false;
  const layouts = app.files.filter(
    (other) => roleOf(app, other) === 'layout' && file.startsWith(`${path.posix.dirname(other)}/`),
  );
  return (
    isClosed(exports) ||
    layouts.some((it) => isClosed(ownExports(readSource(path.join(app.dir, it)))))
  );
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

  const folder = path.dirname(path.join(site.app.dir, file.replace(LOCALE_FOLDER, MIRROR)));
  const specifierOf = (target: string) =>
    JSON.stringify(
      path
        .relative(folder, target)
        .replaceAll(path.sep, '/')
        .replace(/\.[jt]sx?$/, ''),
    );
  const from = specifierOf(original);

  const isListed = servesOnlyListed(site, file, exports);
  const wrapped = [...exports.keys()].filter(
    (it) => isListed && (it === 'default' || METHODS.includes(it)),
  );
  const passedOn = [...exports.keys()].filter(
    (name) => ![...COPIED_SETTINGS, ...BUILD_TIME_EXPORTS, ...wrapped].includes(name),
  );

  const lines = ['// Made from app/[locale]/ by `dev` and `build`. Do not edit.'];
  // A client page may get a server component around it, for its messages.
  const isWrappable = /^(page|layout|default)$/.test(roleOf(site.app, file) ?? '');
  if (hasDirective(source.program, 'use client') && !isWrappable) lines.unshift("'use client';");
  if (wrapped.length) {
    const helpers = specifierOf(path.resolve(site.i18n, 'routing/only-listed'));
    lines.push(`import * as only from ${helpers};`, `import * as original from ${from};`);
  }
  for (const name of wrapped) {
    const args = `(original.${name}, original.generateStaticParams);`;
    lines.push(
      name === 'default'
        ? `export default only.onlyListed${args}`
        : `export const ${name} = only.handleOnlyListed${args}`,
    );
  }
  if (passedOn.length) lines.push(`export { ${passedOn.join(', ')} } from ${from};`);
  lines.push(...settingsOf(exports, `${site.app.name}/${file}`));
  return { code: `${lines.join('\n')}\n`, extension: extensionFor(site, file, source) };
}
