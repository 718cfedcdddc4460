export { switchLocale } from '@/i18n/runtime/entries/switch-locale';
