import type { I18nConfig } from 'next-i18next/proxy';
import locales from './locales.json';
import mode from './mode.json';
import ns from './namespaces.json';

export const i18nConfig: I18nConfig = {
  supportedLngs: locales,
  fallbackLng: 'en',
  defaultNS: 'page',
  ns,
  cookieName: 'preferred_language',
  resourceLoader: (language, namespace) => import(`./messages/${language}/${namespace}.json`),
  ...mode,
};
