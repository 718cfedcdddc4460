import type { ReactNode } from 'react';
import { createTranslation } from '@/i18n/server';

export { Link } from '@/i18n/navigation';
export const getT = async (ns: 'page') => (await createTranslation(ns)).t;
export const FormMessages = ({ children }: { children: ReactNode }) => children;
