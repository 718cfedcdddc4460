'use client';

import { useState } from 'react';
import { useFormT, useOrderLines } from '@/glue/client';

export function Form() {
  const t = useFormT();
  const [name, setName] = useState('');
  const lines = useOrderLines(name.length, name ? 'female' : 'male');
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
      <p>{t('hello', { name })}</p>
      {lines.map((line, at) => (
        <p key={at}>{line}</p>
      ))}
      <button>{t('key4')}</button>
    </form>
  );
}
