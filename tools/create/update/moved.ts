import type { Files } from '../files';
import { RUNTIME } from '../runtime-imports';
import type { Moves } from './imports';

// Add to these lists, and change no line: a site may come from any release.

/** Every file of a site that a release has moved. A file may move again from its new place. */
const MOVED: Record<string, string> = {
  'components/switch-locale.ts': 'i18n/browser/change-language.ts',
  'i18n/browser-detector.ts': 'i18n/browser/cookie.ts',
  'i18n/catalogs.ts': 'i18n/catalog/load.ts',
  'i18n/http-source.ts': 'i18n/live/http-source.ts',
  'i18n/instance.ts': 'i18n/translate/instance.ts',
  'i18n/live.ts': 'i18n/live/overlay.ts',
  'i18n/messages.ts': 'i18n/catalog/messages.ts',
  'i18n/negotiate.ts': 'i18n/routing/negotiate.ts',
  'i18n/on-demand.ts': 'i18n/browser/on-demand.ts',
  'i18n/plain-text.ts': 'i18n/translate/escape.ts',
  'i18n/plurals.ts': 'i18n/catalog/plurals.ts',
  'i18n/private-errors.ts': 'i18n/routing/cache-headers.ts',
  'i18n/rich-text.ts': 'i18n/translate/trans.ts',
  'i18n/syntax.ts': 'i18n/catalog/syntax.ts',
  'i18n/translator.ts': 'i18n/translate/create-t.ts',
  'i18n/use-locale-sync.ts': 'i18n/browser/use-locale-sync.ts',
  'i18n/use-server-wording.tsx': 'i18n/browser/use-server-wording.tsx',
  'i18n/browser/change-language.ts': 'i18n/browser/switch-locale.ts',
  'i18n/browser/use-server-wording.tsx': 'i18n/browser/use-server-formatting.tsx',
  'i18n/translate/loaded.ts': 'i18n/translate/instance-bridge.ts',
};

/** Where 0.4.0 has put the runtime. A file of these folders that is not listed has kept its name. */
const RUNTIME_FOLDERS =
  /^(?:i18n\/(?=(?:browser|catalog|hooks|live|next-internals|review|routing|translate)\/)|components\/(?=inspector\/))/;
const INTO_RUNTIME: Record<string, string> = {
  'actions/inspect-key.ts': 'inspector/inspect-key.ts',
  'components/form/draft.ts': 'forms/draft.ts',
  'components/form/use-form.ts': 'forms/use-form.ts',
  'components/local-time.tsx': 'formats/local-time.tsx',
  'i18n/api.ts': 'server/api.ts',
  'i18n/browser/after-navigation.ts': 'patches/window-fetch.ts',
  'i18n/browser/cookie.ts': 'browser/error-page.ts',
  'i18n/browser/save-choice.ts': 'switch/save-choice.ts',
  'i18n/browser/switch-locale.ts': 'switch/send.ts',
  'i18n/browser/use-locale-sync.ts': 'switch/use-locale-sync.tsx',
  'i18n/build-variables.d.ts': 'site/build-variables.d.ts',
  'i18n/catalog/settle.ts': 'catalog/prepare.ts',
  'i18n/client.ts': 'hooks/with-i18next.ts',
  'i18n/formats.ts': 'formats/built-in.ts',
  'i18n/hooks/package.json': 'package.json',
  'i18n/hooks/settled-provider.tsx': 'hooks/prepared-provider.tsx',
  'i18n/hooks/small-with-extras.ts': 'hooks/rich.ts',
  'i18n/hooks/small.ts': 'hooks/plain.ts',
  'i18n/hooks/whole.ts': 'hooks/load-i18next.ts',
  'i18n/hooks/with-messages.tsx': 'server/with-messages.tsx',
  'i18n/locale-provider.tsx': 'locale-provider/contexts.tsx',
  'i18n/metadata.ts': 'server/metadata.ts',
  'i18n/navigation.tsx': 'browser/navigation.tsx',
  'i18n/own-proxy.ts': 'proxy/guard-with.ts',
  'i18n/proxy.ts': 'proxy/create-proxy.ts',
  'i18n/routing/cache-headers.ts': 'patches/server-response.ts',
  'i18n/routing/is-public-path.ts': 'site/is-public-path.ts',
  'i18n/routing/no-request.ts': 'server/no-request.ts',
  'i18n/routing/only-listed.tsx': 'server/mirror.tsx',
  'i18n/routing/own-rewrites.ts': 'proxy/own-rewrites.ts',
  'i18n/routing/redirect.ts': 'server/redirect.ts',
  'i18n/routing/request.ts': 'server/request.ts',
  'i18n/routing/revalidate.ts': 'server/revalidate.ts',
  'i18n/routing/sitemap.ts': 'server/sitemap.ts',
  'i18n/server.ts': 'server/create-translation.ts',
  'i18n/settings.ts': 'site/settings.ts',
  'i18n/shared.ts': 'hooks/shared.ts',
  'i18n/testing.tsx': 'testing/render-in-locale.tsx',
  'i18n/translations.tsx': 'server/translations.tsx',
  'i18n/types.ts': 'site/types.ts',
  'i18n/urls.ts': 'site/urls.ts',
  'i18n/validation.ts': 'forms/validation.ts',
};

/** Files that are gone, with the file or the entry of the `parlance` package that has their exports. */
export const TAKEN_OVER: Record<string, string> = {
  'e2e/support/layout.ts': 'parlance/testing',
  'e2e/support/next.ts': 'parlance/testing',
  'e2e/support/test.ts': 'parlance/testing',
  'i18n/routing/proxy.ts': 'i18n/proxy.ts',
  'tools/next-plugin.ts': 'parlance/next-plugin',
};

/** A file whose lines have gone to one module, and whose exports are another's. */
export const EXPORTS_NOW_IN = { 'switch/send': 'switch/switch-locale' };

/** For the owner's code that still imports a moved file: what it knows its exports by. */
export const RENAMED_EXPORTS: Record<string, string> = {
  'i18n/browser/change-language.ts': 'switchLocale as changeLanguage',
  'i18n/browser/use-server-wording.tsx': 'useServerFormatting as useServerWording',
  'i18n/use-server-wording.tsx': 'useServerFormatting as useServerWording',
  'i18n/private-errors.ts': 'guardCacheHeaders as keepErrorsPrivate',
  'i18n/routing/cache-headers.ts': 'guardCacheHeaders as keepErrorsPrivate',
};

function intoRuntime(name: string): string | undefined {
  if (INTO_RUNTIME[name]) return RUNTIME + INTO_RUNTIME[name];
  return RUNTIME_FOLDERS.test(name) ? name.replace(RUNTIME_FOLDERS, RUNTIME) : undefined;
}

/** Whether a file of a site from before 0.4.0 is the runtime's, and not its owner's to edit. */
export function wasRuntime(name: string, base: Files): boolean {
  const next = MOVED[name];
  return next ? !(next in base) && wasRuntime(next, base) : Boolean(intoRuntime(name));
}

/** Where the files of one template stand in a later one. */
export function movesBetween(base: Files, next: Files): Moves {
  // From 0.4.0 on, the paths that the runtime has left hold other files.
  const hasRuntimeOutside = 'i18n/catalog/load.ts' in base || 'i18n/catalogs.ts' in base;
  const stepFrom = (name: string) =>
    MOVED[name] ?? (hasRuntimeOutside ? intoRuntime(name) : undefined);
  const moves: Moves = new Map();
  for (const old of Object.keys(base)) {
    const paths: string[] = [];
    for (let path = stepFrom(old); path; path = stepFrom(path)) paths.push(path);
    // If the base has one of those paths too, this is a new file that took over the old one.
    const isNewFile = paths.some((path) => path in base);
    const now = paths.find((path) => path in next);
    if (now && !isNewFile && (hasRuntimeOutside || !(old in next))) moves.set(old, now);
  }
  return moves;
}
