'use client';

import { useActionState, type ReactNode } from 'react';
import { createInvoice } from './actions';

const columns: { id: string; header: () => ReactNode }[] = [
  { id: 'amount', header: () => <em>Amount due</em> },
];

export function Form({ count }: { count: number }) {
  const [state, action, pending] = useActionState(createInvoice, { message: '' });
  return (
    <form action={action}>
      <p>{`${count} draft${count !== 1 ? 's' : ''}`}</p>
      <p>{columns[0].header()}</p>
      <input name="customer" placeholder="Customer name" />
      <select name="term" aria-label="Payment term">
        <option>Thirty days</option>
      </select>
      <button>{pending ? 'Saving…' : 'Save invoice'}</button>
      <output>{state.message}</output>
    </form>
  );
}
