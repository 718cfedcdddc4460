export { LocalTime } from '@/i18n/runtime/formats/local-time';
