export { useTranslation } from '#small';
