'use client';

import { useState } from 'react';
import { useLocale } from '@/i18n/locale-provider';

function Input({ label, ...props }: { label: string } & Record<string, unknown>) {
  return <input aria-label={label} name={label} {...props} />;
}

/** Fields that come and go, that share a name, and whose order depends on the language. */
export function Fields() {
  const [isBusiness, setIsBusiness] = useState(false);
  const [country, setCountry] = useState('se');
  const [note, setNote] = useState('');
  const [isFlipped, setIsFlipped] = useState(false);
  const movable = [
    <Input key="street" label="street" />,
    <Input key="terms" label="terms" type="checkbox" />,
    <Input key="adverts" label="adverts" type="checkbox" />,
    <Input key="cot" label="cot" name="extras" value="cot" type="checkbox" />,
    <Input key="dog" label="dog" name="extras" value="dog" type="checkbox" />,
    <Input key="home" label="home phone" name="phone" id="home-phone" />,
    <Input key="work" label="work phone" name="phone" id="work-phone" />,
    <Input key="first" label="first guest" name="guest" />,
    <Input key="second" label="second guest" name="guest" />,
  ];
  const isReversed = (useLocale() === 'de') !== isFlipped;
  return (
    <>
      <input type="hidden" name="token" value="HIDDEN-MARKER" />
      <input
        aria-label="business"
        name="business"
        type="checkbox"
        checked={isBusiness}
        onChange={({ target }) => setIsBusiness(target.checked)}
      />
      {isBusiness && <Input label="company" />}
      <select
        aria-label="country"
        name="country"
        onChange={({ target }) => setCountry(target.value)}
      >
        <option>se</option>
        <option>us</option>
      </select>
      {country === 'us' && <Input label="state" />}
      {isReversed ? movable.toReversed() : movable}
      <textarea
        aria-label="note"
        name="note"
        value={note}
        onChange={({ target }) => setNote(target.value)}
      />
      <Input label="code" autoComplete="off" />
      <Input label="password" type="password" />
      <button type="button" onClick={() => setIsFlipped(!isFlipped)}>
        flip
      </button>
      <button>send</button>
    </>
  );
}
