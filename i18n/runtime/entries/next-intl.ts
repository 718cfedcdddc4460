// First, since the app's request config calls it while the modules below are still loading.
export { getRequestConfig } from '../next-intl/request-config';
export {
  createMiddleware,
  getFormatter,
  getLocale,
  getMessages,
  getNow,
  getTimeZone,
  getTranslations,
  NextIntlClientProvider,
  setRequestLocale,
  useLocale,
  useMessages,
  useNow,
} from '#next-intl';
export { defineRouting, hasLocale, useFormatter, useTimeZone } from '../next-intl/hooks';
export { createNavigation } from '../next-intl/navigation';
export type {
  AbstractIntlMessages,
  AppConfig,
  Formats,
  Locale,
  LocalePrefixMode,
  MarkupTranslationValues,
  MessageKeys,
  Messages,
  NamespaceKeys,
  NestedKeyOf,
  NestedValueOf,
  RichTranslationValues,
  TranslationValues,
} from '../next-intl/types';
export { useTranslations } from '../next-intl/use-translations';
