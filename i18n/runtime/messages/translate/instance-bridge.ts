import type { i18n } from 'i18next';
import type { Locale } from '../../site/settings';
import type { Catalog } from '../types';

/**
 * Lets the provider, which is on every page, reach i18next without importing it. instance.ts fills
 * this in. It comes with our hook, and the plugin has react-i18next's hook and `Trans` import it too.
 */
export const instanceBridge: {
  getInstance?: (locale: Locale, namespaces: string[], catalogs: Catalog[]) => i18n;
} = {};
