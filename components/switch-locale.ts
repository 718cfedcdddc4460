export { switchLocale } from '@/i18n/runtime/switch/switch-locale';
