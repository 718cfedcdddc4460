export {
  createMiddleware,
  getFormatter,
  getLocale,
  getMessages,
  getNow,
  getRequestConfig,
  getTimeZone,
  getTranslations,
  setRequestLocale,
  useLocale,
  useMessages,
  useNow,
} from '#next-intl';
export {
  defineRouting,
  hasLocale,
  NextIntlClientProvider,
  useFormatter,
  useTimeZone,
} from '../next-intl/hooks';
export { createNavigation } from '../next-intl/navigation';
export type {
  AbstractIntlMessages,
  AbstractIntlMessages as Messages,
} from '../next-intl/on-server';
export type {
  MarkupTranslationValues,
  RichTranslationValues,
  TranslationValues,
} from '../next-intl/translator';
export { useTranslations } from '../next-intl/use-translations';
export type { Locale } from '../site/settings';
export type LocalePrefixMode = 'always' | 'as-needed' | 'never';
