import type { ReactNode } from 'react';
import { Shelf } from '../../auto/parts/shelf';
import { Several } from '../keys/several';

// `Several` has the layout bring another part of the toast's namespace.
export default function Layout({ children }: { children: ReactNode }) {
  return (
    <Shelf>
      <Several />
      {children}
    </Shelf>
  );
}
