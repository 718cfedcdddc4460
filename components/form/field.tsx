'use client';

import { useId, type ComponentProps } from 'react';
import { useTranslation } from '@/i18n/client';
import type { Namespace } from '@/i18n/types';
import type { FieldError } from '@/i18n/validation';

export function FormError({ error, ...props }: { error: FieldError } & ComponentProps<'p'>) {
  // A message with no namespace is a check's own plain text, and shows as it is.
  const namespace = /^([\w-]+):\S+$/.exec(error.key)?.[1] ?? 'validation';
  const { t } = useTranslation(namespace as Namespace);
  return (
    <p className="mt-1 text-sm font-medium text-danger" {...props}>
      {t(error.key, { ...error.values, defaultValue: error.key })}
    </p>
  );
}

type Props = ComponentProps<'input'> & { label: string; hint: string; error?: FieldError };

/** An input with its label, hint and error tied to it. */
export function Field({ label, hint, error, ...input }: Props) {
  const id = useId();
  return (
    <div>
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      <p id={`${id}-hint`} className="mb-1 text-sm text-muted">
        {hint}
      </p>
      <input
        id={id}
        className="input"
        aria-invalid={Boolean(error)}
        aria-describedby={error ? `${id}-error ${id}-hint` : `${id}-hint`}
        {...input}
      />
      {error && <FormError id={`${id}-error`} error={error} />}
    </div>
  );
}
