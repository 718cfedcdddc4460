'use client';

import { use } from 'react';
import { MixedToast } from '../../auto/parts/mixed-toast';
import { ShelfContext } from '../../auto/parts/shelf';

export function Opener() {
  const show = use(ShelfContext);
  return <button onClick={() => show(<MixedToast />)}>toast</button>;
}
