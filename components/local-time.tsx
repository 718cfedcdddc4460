export { LocalTime } from '@/i18n/runtime/entries/local-time';
