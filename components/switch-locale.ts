export { switchLocale } from '@/i18n/browser/switch-locale';
