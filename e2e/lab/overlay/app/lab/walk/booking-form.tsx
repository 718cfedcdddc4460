'use client';

import { Checkbox, Choices, Field, FormError } from '@/components/form/field';
import { useForm } from '@/components/form/use-form';
import { bookAction } from './book';
import { bookingSchema } from './booking-schema';

const optionsOf = (...values: string[]) => values.map((value) => ({ value, label: value }));

export function BookingForm() {
  const { formProps, field, error, pending, result } = useForm(bookingSchema, bookAction);
  if (result) return <output>{result}</output>;
  return (
    <form {...formProps}>
      <Field {...field('name')} label="Name" />
      <Choices
        {...field('extras')}
        type="checkbox"
        label="Extras"
        options={optionsOf('bike', 'cot', 'dog')}
      />
      <Choices {...field('room')} type="radio" label="Room" options={optionsOf('small', 'large')} />
      <Field {...field('budget')} label="Budget" inputMode="decimal" />
      <Field {...field('day')} label="Day" type="date" />
      <Checkbox
        {...field('terms')}
        label={
          <>
            I accept <a href="#terms">the terms</a>
          </>
        }
      />
      {error && <FormError role="alert" error={error} />}
      <button aria-disabled={pending}>book</button>
    </form>
  );
}
