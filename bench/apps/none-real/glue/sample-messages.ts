import type { ReactNode } from 'react';

export const Messages = ({ children }: { children: ReactNode }) => children;
