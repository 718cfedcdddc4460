export { useTranslation } from '#full';
