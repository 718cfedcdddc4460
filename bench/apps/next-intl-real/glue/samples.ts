export { useFormatter, useTranslations } from 'next-intl';
