'use client';

import { useState } from 'react';
import { useFormT } from '@/glue/client';

export function Form() {
  const t = useFormT();
  const [name, setName] = useState('');
  return (
    <form>
      <h2>{t('key0')}</h2>
      <label>
        {t('key1')}
        <input
          placeholder={t('key2')}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </label>
      <p>{t('key3')}</p>
      <p>{t('hello', { name })}</p>
      <p>{t('letters', { count: name.length })}</p>
      <button>{t('key4')}</button>
    </form>
  );
}
