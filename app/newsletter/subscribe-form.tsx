'use client';

import { subscribeAction } from '@/actions/subscribe';
import { LIMITS, subscribeSchema } from '@/actions/subscribe-schema';
import { Field, FormError } from '@/components/form/field';
import { useForm } from '@/components/form/use-form';
import { useTranslation } from '@/i18n/client';
import { WelcomeCard } from './welcome-card';

export function SubscribeForm() {
  const { t } = useTranslation('newsletter');
  const { formProps, field, error, pending, result } = useForm(subscribeSchema, subscribeAction);
  if (result) return <WelcomeCard {...result} />;

  const text = (name: keyof typeof LIMITS) => ({
    ...field(name),
    label: t(`fields.${name}`),
    hint: t('limit', { count: LIMITS[name] }),
  });
  return (
    <form {...formProps} className="card space-y-5">
      <Field {...text('firstName')} autoComplete="given-name" required />
      <Field
        {...text('email')}
        autoComplete="email"
        inputMode="email"
        autoCapitalize="none"
        dir="ltr"
        required
      />
      <Field {...text('phone')} autoComplete="tel" type="tel" dir="ltr" />
      {error && <FormError role="alert" error={error} />}
      <button className="button w-full" aria-disabled={pending}>
        {pending ? t('pending') : t('submit')}
      </button>
    </form>
  );
}
