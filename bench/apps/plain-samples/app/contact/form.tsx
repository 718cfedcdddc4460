'use client';

import { useActionState, useState, type SubmitEvent } from 'react';
import { useTranslations } from '@/glue/samples';
import { send } from './action';
import { errorIn } from './schema';

export function Form() {
  const t = useTranslations('contact');
  const [answer, action] = useActionState(send, '');
  const [error, setError] = useState<string>();
  function check(event: SubmitEvent<HTMLFormElement>) {
    const found = errorIn(new FormData(event.currentTarget));
    if (found) event.preventDefault();
    setError(found);
  }
  if (answer === 'thanks') return <p role="status">{t('thanks')}</p>;
  return (
    <form action={action} onSubmit={check}>
      <label htmlFor="topic">{t('topic')}</label>
      <p id="hint">{t('hint')}</p>
      <input id="topic" name="topic" aria-describedby="hint" aria-invalid={Boolean(error)} />
      {error && <p role="alert">{t(error, { count: 80 })}</p>}
      <button>{t('send')}</button>
    </form>
  );
}
