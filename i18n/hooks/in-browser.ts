export { useTranslation } from '../client';
