import 'server-only';
import type { ReactNode } from 'react';

/** The panel that answers "which key is this?". It is nothing outside `dev` and review builds. */
export async function Inspector(): Promise<ReactNode> {
  if (process.env.I18N_REVIEW === '1') return (await import('../inspector/inspector')).Inspector();
}
