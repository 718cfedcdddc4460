'use client';

import { useActionState } from 'react';
import { Fields } from '../fields';
import { orderAction } from '../order';

export default function Page() {
  const [{ result }, action] = useActionState(orderAction, {});
  if (result) return <output>{result}</output>;
  return (
    <form action={action}>
      <Fields />
    </form>
  );
}
