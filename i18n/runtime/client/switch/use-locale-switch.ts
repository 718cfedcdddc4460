'use client';

import { useEffectEvent, useLayoutEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { ChangeEvent, KeyboardEvent, MouseEvent } from 'react';
import { useLocale } from '../contexts';
import type { Locale } from '../../site/settings';
import { getReady, startSwitch } from './load-switch';
import { isPending } from './state';
import { dismissIfMoved, subscribe, tab } from './store';
import { useLanguages, type Language } from './use-languages';

interface RootProps {
  ref(element: HTMLElement | null): void;
  'aria-busy': boolean;
  onFocus(): void;
  onPointerEnter(): void;
}

interface SelectProps extends RootProps {
  value: string;
  autoComplete?: 'off';
  onKeyDown(event: KeyboardEvent): void;
  onChange(event: ChangeEvent<HTMLSelectElement>): void;
}

export interface LocaleSwitch {
  /** The choice while it is pending, and after that what the page really is. */
  locale: Locale | null;
  languages: Language[];
  status: 'idle' | 'pending' | 'changed' | 'failed';
  /** `null` is the browser's language. Give it a link's click, and Ctrl-click still opens a tab. */
  switchTo(choice: Locale | null, click?: MouseEvent): void;
  /** For the element around links or buttons. It has a switch ready in time, and keeps the focus. */
  rootProps: RootProps;
  /** For a `<select>`, in place of `rootProps`. An option with no value is the browser's language. */
  selectProps: SelectProps;
}

// An arrow key on the closed select is a step towards a language, and not yet a choice.
const KEY_PAUSE_MS = 600;
let lastKey = -Infinity;
let keyPause: ReturnType<typeof setTimeout>;

/** Under app/[locale]/ a switch makes the switcher anew. This is where the old one had the focus. */
let focused: { root?: string; part: number } | undefined;

const PRERENDERED = process.env.I18N_PRERENDERED === '1';
const partsOf = (root?: HTMLElement | null) =>
  root ? [root, ...root.querySelectorAll<HTMLElement>('*')] : [];
const choiceIn = ({ value }: HTMLSelectElement) => (value as Locale) || null;

/** All that a language switcher needs, whether it is made of links, buttons or a `<select>`. */
export function useLocaleSwitch(): LocaleSwitch {
  const pageLocale = useLocale();
  const state = useSyncExternalStore(
    subscribe,
    () => tab.state,
    () => undefined,
  );
  const [stepped, stepTo] = useState<Locale | null>();
  const root = useRef<HTMLElement>(null);
  const pending = Boolean(state && isPending(state));
  const locale = stepped !== undefined ? stepped : pending ? state!.choice! : pageLocale;

  function start(choice: Locale | null) {
    clearTimeout(keyPause);
    stepTo(undefined);
    if (PRERENDERED) {
      const part = partsOf(root.current).findIndex((it) => it.matches(':focus'));
      focused = { root: root.current?.tagName, part };
    }
    startSwitch(choice);
  }

  const catchUp = useEffectEvent(() => {
    const element = root.current;
    if (PRERENDERED && pending && element?.tagName === focused?.root)
      partsOf(element)[focused!.part]?.focus({ preventScroll: true });
    // On a slow line a visitor may have chosen before this code arrived.
    if (!state && element instanceof HTMLSelectElement && element.value !== pageLocale)
      // The provider is ready only after its own effects, which follow this one.
      setTimeout(startSwitch, 0, choiceIn(element));
  });
  useLayoutEffect(() => catchUp(), []);
  useLayoutEffect(dismissIfMoved);

  const rootProps: RootProps = {
    ref: (element) => void (root.current = element),
    'aria-busy': pending,
    onFocus: getReady,
    onPointerEnter: getReady,
  };
  return {
    locale,
    languages: useLanguages(),
    status: pending ? 'pending' : ((state?.phase ?? 'idle') as LocaleSwitch['status']),
    switchTo(choice, click) {
      if (click?.ctrlKey || click?.metaKey || click?.shiftKey) return;
      click?.preventDefault();
      start(choice);
    },
    rootProps,
    selectProps: {
      ...rootProps,
      value: locale ?? '',
      // Neither the browser nor a form's draft may put an old choice back.
      autoComplete: 'off',
      onKeyDown: ({ key, timeStamp }) => key !== 'Enter' && (lastKey = timeStamp),
      onChange({ target, timeStamp }) {
        const choice = choiceIn(target);
        if (timeStamp - lastKey > 100) return start(choice);
        clearTimeout(keyPause);
        keyPause = setTimeout(start, KEY_PAUSE_MS, choice);
        stepTo(choice);
      },
    },
  };
}
