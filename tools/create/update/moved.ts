import type { Files } from '../files';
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

/** Files that are gone, with the file or the entry of the `parlance` package that has their exports. */
export const TAKEN_OVER: Record<string, string> = {
  'e2e/support/layout.ts': 'parlance/testing',
  'e2e/support/next.ts': 'parlance/testing',
  'e2e/support/test.ts': 'parlance/testing',
  'i18n/routing/proxy.ts': 'i18n/proxy.ts',
  'tools/next-plugin.ts': 'parlance/next-plugin',
};

/** For the owner's code that still imports a moved file: what it knows its exports by. */
export const RENAMED_EXPORTS: Record<string, string> = {
  'i18n/browser/change-language.ts': 'switchLocale as changeLanguage',
  'i18n/browser/use-server-wording.tsx': 'useServerFormatting as useServerWording',
  'i18n/use-server-wording.tsx': 'useServerFormatting as useServerWording',
};

/** Where the files of one template stand in a later one. */
export function movesBetween(base: Files, next: Files): Moves {
  const moves: Moves = new Map();
  for (const old of Object.keys(base)) {
    const places: string[] = [];
    for (let place = MOVED[old]; place; place = MOVED[place]) places.push(place);
    // If the base has one of those places too, this is a new file that took over the old path.
    const now = places.some((place) => place in base)
      ? undefined
      : places.find((place) => place in next);
    if (now) moves.set(old, now);
  }
  return moves;
}
