'use client';

import { Field, FormError } from '@/components/form/field';
import { useForm } from '@/components/form/use-form';
import { Fields } from '../fields';
import { orderAction } from '../order';
import { orderSchema } from '../order-schema';

export default function Page() {
  const { formProps, field, error, result } = useForm(orderSchema, orderAction);
  if (result) return <output>{result}</output>;
  return (
    <form {...formProps}>
      <Field {...field('amount')} label="amount" />
      <Field {...field('town')} label="town" />
      <Fields />
      {error && <FormError role="alert" error={error} />}
    </form>
  );
}
