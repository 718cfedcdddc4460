// `useTranslation` and the global error page load catalogs from here, so keep it reachable.
export { GET } from '@/i18n/api';
