export { LocaleProvider } from '#locale-provider';
export { CatalogsContext, useLocale } from '../client/contexts';
