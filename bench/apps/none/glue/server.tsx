import type { ReactNode } from 'react';
import page from '@/messages/de/page.json';

export { default as Link } from 'next/link';
export const getT = async () => (key: keyof typeof page) => page[key];
export const FormMessages = ({ children }: { children: ReactNode }) => children;
