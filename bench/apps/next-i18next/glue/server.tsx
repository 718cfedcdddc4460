import { createServerI18next } from 'next-i18next/server';
import type { ReactNode } from 'react';
import { i18nConfig } from '@/i18n.config';

export { default as Link } from 'next/link';
export const server = createServerI18next(i18nConfig);
export const getT = async (ns: string) => (await server.getT(ns)).t;
export const FormMessages = ({ children }: { children: ReactNode }) => children;
