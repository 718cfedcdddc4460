import { useTranslation } from '@/i18n/shared';

export const Shared = () => <p>{useTranslation('auto').t('shared')}</p>;
