export { changeLanguage as switchLocale } from '@/i18n/browser/change-language';
