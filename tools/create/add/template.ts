import { posix } from 'node:path';
import { PACKAGE_NAME } from '../../files/package-name';
import { relativeImport } from '../../files/paths';
import { keep, type Files } from '../../files/tree';
import type { SiteRecord } from '../release';
import { RUNTIME } from '../runtime-imports';
import type { Draft } from '../update/draft';
import { changeImports } from '../update/imports';
import type { Manifest } from '../update/manifest';

// The part of a minimal site that an existing app gets. `--add` writes it, and `--update` merges it.

export interface Template {
  files: Files;
  strings: SiteRecord['strings'];
  manifest: Manifest;
}

/** The field of package.json that tells `--update` what kind of site this is. */
export const SETUP_FIELD = 'parlanceSetup';

export interface Setup {
  /** Whether the app is written in TypeScript. */
  typescript: boolean;
  /** Whether an ejected runtime opts out of the app's type check, which is older or stricter than ours. */
  unchecked: boolean;
  /** Where the switcher's strings are, in an app that came with a `common` of its own. */
  switcherNamespace?: string;
}

export const setupOf = (site: Draft): Setup | undefined =>
  JSON.parse(site.read('package.json')!)[SETUP_FIELD];
export const wasAdded = (site: Draft): boolean => setupOf(site) !== undefined;

const BROUGHT =
  /^(i18n\/|actions\/switch-locale|components\/(language-|switch-locale)|app\/api\/locales\/)/;
// These need zod 4 and Testing Library.
const LEFT_OUT =
  /^i18n\/(runtime\/)?((validation|testing|next-internals\/router-contexts)\.|forms\/|testing\/)/;
const NEEDED = /^(@formatjs\/|i18next|negotiator$|parlance$|react-i18next$|server-only$)/;

const UNCHECKED =
  '/* eslint-disable */\n// @ts-nocheck -- Parlance checks this file, with its own settings.\n';
/** Tailwind's `sr-only`, for an app that may have no Tailwind. */
const HIDDEN = `style={{ position: 'absolute', width: 1, height: 1, overflow: 'hidden', clipPath: 'inset(50%)' }}`;

/** An app may have another alias than `@/`, or none. */
function withRelativeImports(site: Draft, name: string, text: string): string {
  return changeImports(name, text, (specifier) =>
    specifier.startsWith('@/')
      ? relativeImport(site.pathOf(name), site.pathOf(specifier.slice(2)))
      : undefined,
  );
}

export function addedTemplate(
  site: Draft,
  { minimal, strings }: Pick<SiteRecord, 'minimal' | 'strings'>,
  setup: Setup,
): Template {
  const files: Files = {};
  // While the code behind it is in the package, it costs an app that has no tests nothing.
  const isOnlyAName = (name: string) =>
    name === 'i18n/testing.tsx' && minimal[name]!.includes(`'${PACKAGE_NAME}/`);
  for (const [name, text] of Object.entries(
    keep(minimal, (it) => BROUGHT.test(it) && (!LEFT_OUT.test(it) || isOnlyAName(it))),
  )) {
    const plain = withRelativeImports(site, name, text)
      .replace(
        "createTranslation('common')",
        `createTranslation('${setup.switcherNamespace ?? 'common'}')`,
      )
      .replace('className="sr-only"', HIDDEN)
      .replace(/<button className="[^"]*"/, '<button');
    const optsOut = setup.unchecked && name.startsWith(RUNTIME);
    const header = optsOut && /(?<!\.d)\.tsx?$/.test(name) ? UNCHECKED : '';
    // A TypeScript file in app/ would make Next set TypeScript up.
    const isRenamed = !setup.typescript && name.startsWith('app/');
    files[isRenamed ? posix.join(name, '../route.js') : name] = header + plain;
  }
  const ours: Required<Manifest> = JSON.parse(minimal['package.json']!);
  const { language } = strings.common as { language: unknown };
  return {
    files,
    strings: { common: { language } },
    manifest: {
      scripts: { i18n: ours.scripts.i18n! },
      dependencies: keep(ours.dependencies, (name) => NEEDED.test(name)),
      devDependencies: keep(
        ours.devDependencies,
        (name) => setup.typescript && name === '@types/negotiator',
      ),
    },
  };
}
