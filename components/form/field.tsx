'use client';

import { useId, type ComponentProps, type ReactNode } from 'react';
import { useTranslation } from '@/i18n/client';
import type { ClientNamespace } from '@/i18n/types';
import type { FieldError } from '@/i18n/validation';

export function FormError({ error, ...props }: { error: FieldError } & ComponentProps<'p'>) {
  // A message with no namespace is a check's own plain text, and shows as it is.
  const namespace = /^([\w-]+):\S+$/.exec(error.key)?.[1] ?? 'validation';
  const { t } = useTranslation(namespace as ClientNamespace);
  return (
    <p className="mt-1 text-sm font-medium text-danger" {...props}>
      {t(error.key, { ...error.values, defaultValue: error.key })}
    </p>
  );
}

interface Labels {
  label: ReactNode;
  hint?: ReactNode;
  error?: FieldError;
}

/** Ties a label, a hint and an error to the control that `children` makes. */
function Labelled(props: Labels & { inline?: boolean; children: (ties: object) => ReactNode }) {
  const { label, hint, error, inline, children } = props;
  const id = useId();
  const described = [error && `${id}-error`, hint && `${id}-hint`].filter(Boolean).join(' ');
  const control = children({
    id,
    className: inline ? 'me-3 size-6 align-middle accent-accent' : 'input',
    'aria-invalid': Boolean(error),
    'aria-describedby': described || undefined,
  });
  return (
    <div>
      {inline && control}
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      {hint && (
        <p id={`${id}-hint`} className="mb-1 text-sm text-muted">
          {hint}
        </p>
      )}
      {!inline && control}
      {error && <FormError id={`${id}-error`} error={error} />}
    </div>
  );
}

export function Field({ label, hint, error, ...own }: Labels & ComponentProps<'input'>) {
  return <Labelled {...{ label, hint, error }}>{(ties) => <input {...ties} {...own} />}</Labelled>;
}

export function TextArea({ label, hint, error, ...own }: Labels & ComponentProps<'textarea'>) {
  return (
    <Labelled {...{ label, hint, error }}>{(ties) => <textarea {...ties} {...own} />}</Labelled>
  );
}

export function Select({ label, hint, error, ...own }: Labels & ComponentProps<'select'>) {
  return <Labelled {...{ label, hint, error }}>{(ties) => <select {...ties} {...own} />}</Labelled>;
}

/** A box that was ticked comes back from the server as its value. */
const wasTicked = (typed: unknown, value: unknown) =>
  value === undefined ? Boolean(typed) : [typed].flat().includes(String(value));

export function Checkbox(props: Labels & ComponentProps<'input'>) {
  const { label, hint, error, defaultValue, ...own } = props;
  return (
    <Labelled inline {...{ label, hint, error }}>
      {(ties) => (
        <input
          type="checkbox"
          defaultChecked={wasTicked(defaultValue, own.value)}
          {...ties}
          {...own}
        />
      )}
    </Labelled>
  );
}

interface ChoicesProps extends Labels, Omit<ComponentProps<'input'>, 'type' | 'value'> {
  type: 'checkbox' | 'radio';
  options: { value: string; label: ReactNode }[];
}

/** Boxes or radio buttons of one name, with one label and one error for them all. */
export function Choices({ label, hint, error, options, autoFocus, ...own }: ChoicesProps) {
  const id = useId();
  const described = [error && `${id}-error`, hint && `${id}-hint`].filter(Boolean).join(' ');
  return (
    <fieldset aria-describedby={described || undefined} className="space-y-2">
      <legend className="font-medium">{label}</legend>
      {hint && (
        <p id={`${id}-hint`} className="text-sm text-muted">
          {hint}
        </p>
      )}
      {options.map((option, index) => (
        <Checkbox
          key={option.value}
          {...own}
          {...option}
          aria-invalid={Boolean(error)}
          autoFocus={autoFocus && index === 0}
        />
      ))}
      {error && <FormError id={`${id}-error`} error={error} />}
    </fieldset>
  );
}
