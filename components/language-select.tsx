'use client';

import {
  useEffect,
  useEffectEvent,
  useOptimistic,
  useRef,
  useState,
  useTransition,
  type ReactNode,
} from 'react';
import { useLocale } from '@/i18n/locale-provider';
import { nameOf, supportedLocales, type Locale } from '@/i18n/settings';
import { switchLocale } from './switch-locale';

interface Props {
  label: string;
  messages: Record<'pending' | 'changed' | 'failed', string>;
  /** Options to put after the languages. */
  children: ReactNode;
}

// Made once. From the server they would be sent, and paid for, with every page.
const languages = supportedLocales.map((tag) => (
  <option key={tag} value={tag} lang={tag}>
    {nameOf(tag)}
  </option>
));

export function LanguageSelect({ label, messages, children }: Props) {
  // Shows the choice while it is under way, and after that only what the page really is.
  const [shown, show] = useOptimistic<string>(useLocale());
  const [pending, startTransition] = useTransition();
  const [switched, setSwitched] = useState<boolean>();

  function choose(value: string) {
    startTransition(async () => {
      show(value);
      setSwitched(await switchLocale((value as Locale) || null));
    });
  }

  // On a slow line a visitor may have chosen before this code arrived.
  const select = useRef<HTMLSelectElement>(null);
  const catchUp = useEffectEvent(() => {
    if (select.current!.value !== shown) choose(select.current!.value);
  });
  useEffect(() => catchUp(), []);

  return (
    <>
      <select
        ref={select}
        name="locale"
        aria-label={label}
        aria-busy={pending}
        autoComplete="off"
        value={shown}
        onChange={(event) => choose(event.target.value)}
      >
        {languages}
        {children}
      </select>
      <p role="status" className="sr-only">
        {pending ? messages.pending : switched && messages.changed}
      </p>
      {switched === false && !pending && <p role="alert">{messages.failed}</p>}
    </>
  );
}
