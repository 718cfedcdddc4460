import type { ReactNode } from 'react';

export { getTranslations as getT } from 'next-intl/server';
export { default as Link } from 'next/link';
export const FormMessages = ({ children }: { children: ReactNode }) => children;
