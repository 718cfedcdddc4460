export { LocaleProvider } from '#locale-provider';
export type { LocaleState } from '../site/types';
export { CatalogsContext, CatalogsProvider, LocaleContext } from './contexts';
export { useLocale, useLocaleState } from './contexts';
