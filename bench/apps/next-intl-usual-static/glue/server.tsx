import type { ReactNode } from 'react';

export { getTranslations as getT } from 'next-intl/server';
export { Link } from '@/i18n/navigation';
export const FormMessages = ({ children }: { children: ReactNode }) => children;
