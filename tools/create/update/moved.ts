/** Every file of a site that a release has moved. Add to it; a site may come from any release. */
export const MOVED: Record<string, string> = {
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
};

/** Files that the `parlance` package has taken over, with the entry that has their exports. */
export const PACKAGED: Record<string, string> = {
  'e2e/support/layout.ts': 'parlance/testing',
  'e2e/support/next.ts': 'parlance/testing',
  'e2e/support/test.ts': 'parlance/testing',
  'tools/next-plugin.ts': 'parlance/next-plugin',
};
