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
import { switchLocale, fetchLanguagesAhead } from '@/i18n/browser/switch-locale';
import { useLocale } from '@/i18n/locale-provider';
import { nameOf, supportedLocales, type Locale } from '@/i18n/settings';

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

// An arrow key on the closed select is a step towards a language, and not yet a choice.
const KEY_PAUSE_MS = 600;
let lastKey = -Infinity;
let lastChoice: { value: string } | undefined;

// Under app/[locale]/ a switch makes the select anew. The new one takes over from the old.
const PRERENDERED = process.env.I18N_PRERENDERED === '1';
let hadFocus = false;

export function LanguageSelect({ label, messages, children }: Props) {
  // Shows the choice while it is under way, and after that only what the page really is.
  const [shown, show] = useOptimistic<string>(useLocale());
  const [pending, startTransition] = useTransition();
  const [switched, setSwitched] = useState<boolean>();

  const select = useRef<HTMLSelectElement>(null);

  function choose(value: string, byKey?: boolean) {
    const choice = (lastChoice = { value });
    startTransition(async () => {
      show(value);
      if (byKey) await new Promise((resolve) => setTimeout(resolve, KEY_PAUSE_MS));
      if (choice !== lastChoice) return;
      if (PRERENDERED) hadFocus = document.activeElement === select.current;
      const worked = await switchLocale((value as Locale) || null);
      // In the same commit as the new page, which would otherwise wait for one more render.
      startTransition(() => setSwitched(worked));
    });
  }

  const catchUp = useEffectEvent(() => {
    // On a slow line a visitor may have chosen before this code arrived.
    if (select.current!.value !== shown) choose(select.current!.value);
    else if (PRERENDERED && lastChoice?.value === shown) {
      lastChoice = undefined;
      if (hadFocus) select.current!.focus({ preventScroll: true });
      setSwitched(true);
    }
  });
  // eslint-disable-next-line react-hooks/set-state-in-effect -- a status is read out only if it changes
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
        onKeyDown={({ key, timeStamp }) => key !== 'Enter' && (lastKey = timeStamp)}
        onChange={({ target, timeStamp }) => choose(target.value, timeStamp - lastKey < 100)}
        {...(PRERENDERED && { onFocus: fetchLanguagesAhead, onPointerEnter: fetchLanguagesAhead })}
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
