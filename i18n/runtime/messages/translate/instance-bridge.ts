import type { i18n } from 'i18next';
import type { Locale } from '../../site/settings';
import type { Catalog } from '../tree';

/**
 * Lets `<Translations>` serve react-i18next without importing i18next, which most pages do not need.
 * instance.ts fills this in, and the plugin has react-i18next's hook and `Trans` import that.
 */
export const instanceBridge: {
  getInstance?: (locale: Locale, namespaces: string[], catalogs: Catalog[]) => i18n;
} = {};
