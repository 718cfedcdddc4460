import type { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { findLocale, LANGUAGE_COOKIE, type Locale } from '../site/settings';
import type { LocaleState } from '../site/types';

// All that a tab knows of its language and of a switch. It is outside React, since under app/[locale]/ a
// switch mounts every component anew.

/** `null` is "the browser's language". */
export type Choice = Locale | null;

/** The state of switch/machine.ts. */
export interface SwitchState {
  /** `loading` is a choice that was made before the machine's own code had come. */
  phase: 'idle' | 'loading' | 'waiting' | 'sending' | 'changed' | 'failed';
  /** The last thing that the visitor asked for. */
  choice?: Choice;
  /** Whether the server has heard of that choice. */
  isSaved?: boolean;
  /** Whether the page was in that language already. */
  isKept?: boolean;
  /** Whether the visitor has seen that language, and has gone Back. Only saving is then left to do. */
  hasGoneBack?: boolean;
  tries: number;
}

/** What switch/prefetch.ts has seen of one address. */
export interface Prefetch {
  /** The requests for it that have ended, in that order. */
  ended: PerformanceResourceTiming[];
  /** The URL of the first of those, which brings only the route's tree. */
  tree?: string;
  /** Whether Next has emptied its cache since. */
  isStale?: boolean;
  /** When a switch last went there. A request from before that is not the switch's own. */
  wentAt?: number;
}

type Timer = ReturnType<typeof setTimeout>;

interface Tab {
  // The provider keeps these current.

  /** What the server rendered. All else is compared with this. */
  page: LocaleState;
  router: ReturnType<typeof useRouter>;
  /** Has the provider render an element. See switch/at-rest.tsx. */
  showProbe(probe: ReactNode): void;

  // A switch.

  state: SwitchState;
  listeners: Set<() => void>;
  /** The switch's code, once it has loaded. */
  code?: { choose(choice: Choice): void; onCommit(): void; noteBack(): void };
  /** Counts the phases, so that what an earlier one has started can tell that it is too late. */
  turn?: number;
  deadline?: Timer;
  /** Called once React has shown all that is pending. */
  onRest?(): void;
  /** Aborts the pending call of the action. */
  saving?: AbortController;
  /** A transition that waits for `switchLocale` keeps React from showing anything until then. */
  isCallerWaiting?: boolean;
  /** Next's router is at `to` already, while the page of `from` shows. See switch/history.ts. */
  move?: { from: string; to: string; isStep: boolean };
  /** By the address of this page in each other language. */
  prefetches?: Map<string, Prefetch>;
  /** The address at which the last switch ended. */
  endedAt?: string;
  /** When an action last asked for a switch. */
  askedAt: number;
  /** Renders the layout again, for a page that has come in another language. */
  refresh?: Timer;

  // The cookie, which all tabs share.

  /** One for sending and receiving, so that a tab does not hear itself. */
  channel: BroadcastChannel;
  /** What the cookie must hold: the last choice in any tab. A late answer may overwrite it. */
  lastChoice?: Choice;
  /** With `"prebuilt"`: whether it was there at the last look. */
  hadChoice?: boolean;
  /** What it goes back to, if the switch fails. */
  choiceBefore?: Choice;

  // The switcher.

  /** When an arrow key was last pressed on a `<select>`, and the pause after that. */
  keyAt: number;
  keyPause?: Timer;
  /** Under app/[locale]/, the part of the old switcher that had the focus. */
  focused?: { root?: string; part: number };
}

export const GIVE_UP_MS = 14_000;

export const IDLE: SwitchState = { phase: 'idle', tries: 0 };

export const tab = { state: IDLE, listeners: new Set(), askedAt: 0, keyAt: -1e3 } as Tab;

export function subscribe(listener: () => void): () => void {
  tab.listeners.add(listener);
  return () => tab.listeners.delete(listener);
}

export function setState(state: SwitchState): void {
  tab.state = state;
  for (const listener of tab.listeners) listener();
}

export const isPending = ({ phase } = tab.state): boolean =>
  phase === 'loading' || phase === 'waiting' || phase === 'sending';

export const readChoice = (): Choice =>
  findLocale(`; ${document.cookie}`.split(`; ${LANGUAGE_COOKIE}=`)[1]?.split(';')[0]) ?? null;

/** As JSON: this page's path in each language, if they differ. `pageMetadata` leaves it. */
export const translatedSlugs = (): string =>
  document.querySelector<HTMLMetaElement>('[name=language-paths]')?.content ?? '{}';
