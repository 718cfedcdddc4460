'use client';

import { useEffect, useEffectEvent, useOptimistic, useRef, useState, useTransition } from 'react';
import type { ChangeEvent, KeyboardEvent, MouseEvent } from 'react';
import { useLocale } from '../locale-provider/contexts';
import type { Locale } from '../site/settings';
import { fetchLanguagesAhead, switchLocale } from './switch-locale';
import { useLanguages, type Language } from './use-languages';

interface RootProps {
  ref(element: HTMLElement | null): void;
  'aria-busy': boolean;
  onFocus?(): void;
  onPointerEnter?(): void;
}

interface SelectProps extends RootProps {
  value: string;
  onKeyDown(event: KeyboardEvent): void;
  onChange(event: ChangeEvent<HTMLSelectElement>): void;
}

export interface LocaleSwitch {
  /** The choice while it is under way, and after that what the page really is. */
  locale: Locale | null;
  languages: Language[];
  status: 'idle' | 'pending' | 'changed' | 'failed';
  /** `null` is the browser's language. Give it a link's click, and Ctrl-click still opens a tab. */
  switchTo(choice: Locale | null, click?: MouseEvent): void;
  /** For the element around links or buttons. It fetches pages ahead, and keeps the focus. */
  rootProps: RootProps;
  /** For a `<select>`, in place of `rootProps`. An option with no value is the browser's language. */
  selectProps: SelectProps;
}

// An arrow key on the closed select is a step towards a language, and not yet a choice.
const KEY_PAUSE_MS = 600;
let lastKey = -Infinity;
let lastChoice: { choice: Locale | null; root?: string; focused?: number } | undefined;

const PRERENDERED = process.env.I18N_PRERENDERED === '1';
const partsOf = (root?: HTMLElement | null) =>
  root ? [root, ...root.querySelectorAll<HTMLElement>('*')] : [];
const choiceIn = ({ value }: HTMLSelectElement) => (value as Locale) || null;

/** All that a language switcher needs, whether it is made of links, buttons or a `<select>`. */
export function useLocaleSwitch(): LocaleSwitch {
  const [locale, show] = useOptimistic<Locale | null>(useLocale());
  const [pending, startTransition] = useTransition();
  const [outcome, setOutcome] = useState<LocaleSwitch['status']>('idle');
  const root = useRef<HTMLElement>(null);

  function choose(choice: Locale | null, byKey?: boolean) {
    const own: typeof lastChoice = (lastChoice = { choice });
    startTransition(async () => {
      show(choice);
      if (byKey) await new Promise((resolve) => setTimeout(resolve, KEY_PAUSE_MS));
      if (own !== lastChoice) return;
      if (PRERENDERED) {
        own.root = root.current?.tagName;
        own.focused = partsOf(root.current).findIndex((it) => it.matches(':focus'));
      }
      const worked = await switchLocale(choice);
      startTransition(() => setOutcome(worked ? 'changed' : 'failed'));
    });
  }

  const catchUp = useEffectEvent(() => {
    const element = root.current;
    // On a slow line a visitor may have chosen before this code arrived.
    if (element instanceof HTMLSelectElement && element.value !== locale) choose(choiceIn(element));
    // Under app/[locale]/ a switch makes the switcher anew. The new one takes over from the old.
    else if (PRERENDERED && lastChoice?.choice === locale && lastChoice.root === element?.tagName) {
      partsOf(element)[lastChoice.focused!]?.focus({ preventScroll: true });
      lastChoice = undefined;
      setOutcome('changed');
    }
  });
  // eslint-disable-next-line react-hooks/set-state-in-effect -- a status is read out only if it changes
  useEffect(() => catchUp(), []);

  const rootProps: RootProps = {
    ref: (element) => void (root.current = element),
    'aria-busy': pending,
    ...(PRERENDERED && { onFocus: fetchLanguagesAhead, onPointerEnter: fetchLanguagesAhead }),
  };
  return {
    locale,
    languages: useLanguages(),
    status: pending ? 'pending' : outcome,
    switchTo(choice, click) {
      if (click?.ctrlKey || click?.metaKey || click?.shiftKey) return;
      click?.preventDefault();
      choose(choice);
    },
    rootProps,
    selectProps: {
      ...rootProps,
      value: locale ?? '',
      onKeyDown: ({ key, timeStamp }) => key !== 'Enter' && (lastKey = timeStamp),
      onChange: ({ target, timeStamp }) => choose(choiceIn(target), timeStamp - lastKey < 100),
    },
  };
}
