import type { ReactNode } from 'react';
import { options } from './options';

export const dynamic = 'force-dynamic';

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="de">
      <body>
        <select name="locale">{options}</select>
        {children}
      </body>
    </html>
  );
}
