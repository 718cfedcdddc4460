'use client';

import { useEffectEvent, useLayoutEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { ChangeEvent, KeyboardEvent, MouseEvent } from 'react';
import { useLocaleState } from '../contexts';
import { IDLE, isPending, readChoice, setState, subscribe, tab } from '../tab';
import type { Locale } from '../../site/settings';
import { getReady, startSwitch } from './load-switch';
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
  /** Whether the page's language comes from its address, and is not the visitor's saved choice. */
  canKeep: boolean;
  /** With `'changed'`: the page was in that language already, and only the choice was saved. */
  isKept: boolean;
  /** `null` is the browser's language. Give it a link's click, and Ctrl-click still opens a tab. */
  switchTo(choice: Locale | null, click?: MouseEvent): void;
  /** For the element around links or buttons. It has a switch ready in time, and keeps the focus. */
  rootProps: RootProps;
  /** For a `<select>`, in place of `rootProps`. An option with no value is the browser's language, and `keep` the page's. */
  selectProps: SelectProps;
}

// An arrow key on the closed select is a step towards a language, and not yet a choice.
const KEY_PAUSE_MS = 600;

const partsOf = (root?: HTMLElement | null) =>
  root ? [root, ...root.querySelectorAll<HTMLElement>('*')] : [];

/** An outcome is news only on the page where it came about. */
function dismissIfMoved(): void {
  if (tab.state !== IDLE && !isPending() && location.href !== tab.endedAt) setState(IDLE);
}

/** All that a language switcher needs, whether it is made of links, buttons or a `<select>`. */
export function useLocaleSwitch(): LocaleSwitch {
  const { locale: pageLocale, urlLocale } = useLocaleState();
  const state = useSyncExternalStore(
    subscribe,
    () => tab.state,
    () => undefined,
  );
  /** The option that the arrow keys have come to. */
  const [stepped, stepTo] = useState<string>();
  const root = useRef<HTMLElement>(null);
  const pending = Boolean(state && isPending(state));
  const choiceOf = (value: string) => (value === 'keep' ? pageLocale : (value as Locale) || null);
  const locale = pending ? state!.choice! : pageLocale;

  function start(choice: Locale | null) {
    clearTimeout(tab.keyPause);
    stepTo(undefined);
    if (process.env.I18N_PRERENDERED === '1') {
      const part = partsOf(root.current).findIndex((it) => it.matches(':focus'));
      tab.focused = { root: root.current?.tagName, part };
    }
    startSwitch(choice);
  }

  const catchUp = useEffectEvent(() => {
    const element = root.current;
    if (process.env.I18N_PRERENDERED === '1' && pending && element?.tagName === tab.focused?.root)
      partsOf(element)[tab.focused!.part]?.focus({ preventScroll: true });
    // On a slow line a visitor may have chosen before this code arrived.
    if (!state && element instanceof HTMLSelectElement && element.value !== pageLocale)
      // The provider is ready only after its own effects, which follow this one.
      setTimeout(startSwitch, 0, choiceOf(element.value));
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
    locale: stepped === undefined ? locale : choiceOf(stepped),
    canKeep: Boolean(state && urlLocale && !pending && readChoice() !== pageLocale),
    isKept: Boolean(state?.isKept),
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
      value: stepped ?? locale ?? '',
      // Neither the browser nor a form's draft may put an old choice back.
      autoComplete: 'off',
      onKeyDown: ({ key, timeStamp }) => key !== 'Enter' && (tab.keyAt = timeStamp),
      onChange({ target: { value }, timeStamp }) {
        if (timeStamp - tab.keyAt > 100) return start(choiceOf(value));
        clearTimeout(tab.keyPause);
        tab.keyPause = setTimeout(start, KEY_PAUSE_MS, choiceOf(value));
        stepTo(value);
      },
    },
  };
}
