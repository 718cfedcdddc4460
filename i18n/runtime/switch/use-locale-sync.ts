import { usePathname, useRouter } from 'next/navigation';
import { useEffect, useLayoutEffect, useRef } from 'react';
import { LANGUAGE_COOKIE } from '../site/settings';
import type { LocaleState } from '../site/types';
import { localeInAddressBar } from '../site/urls';
import { parkHiddenIds } from './park-hidden-ids';

// One for sending and receiving, so that a tab does not hear itself.
let channel: BroadcastChannel | undefined;
const otherTabs = () => (channel ??= new BroadcastChannel('locale'));

/** For code that runs outside a component. */
export const currentPage = {} as {
  router: ReturnType<typeof useRouter>;
  mainOrigin?: string;
  /** Runs once, when the page has come in another language. */
  onArrival?: () => void;
};

export const tellOtherTabs = (): void => otherTabs().postMessage(null);

const choiceInCookie = () => document.cookie.split(`${LANGUAGE_COOKIE}=`)[1]?.split(';')[0];

/** Follows a choice made elsewhere: in another tab, or while this page was in the back cache. */
function useFollowCookie({ saved, urlLocale }: LocaleState): void {
  const router = useRouter();

  useEffect(() => {
    if (urlLocale) return;
    let seen = choiceInCookie();
    function check() {
      if (seen !== choiceInCookie()) router.refresh();
      seen = choiceInCookie();
    }
    const listening = new AbortController();
    const { signal } = listening;
    otherTabs().addEventListener('message', () => router.refresh(), { signal });
    for (const type of ['pageshow', 'focus', 'visibilitychange'])
      addEventListener(type, check, { signal });
    return () => listening.abort();
    // After a switch in this tab, `saved` is new, and so must `seen` be.
  }, [router, saved, urlLocale]);
}

/**
 * Next keeps the root layout from page to page, so a step to a URL in another language would mix
 * the two. Such a step loads the page anew.
 */
function useFollowUrl({ urlLocale }: LocaleState): void {
  const pathname = usePathname();
  const lastPathname = useRef(pathname);

  // Before the paint. Our own `Link` never gets here; next/link and `router.push` can.
  useLayoutEffect(() => {
    if (pathname !== lastPathname.current && localeInAddressBar() !== urlLocale) {
      document.documentElement.hidden = true;
      location.reload();
    }
    lastPathname.current = pathname;
  }, [pathname, urlLocale]);

  useEffect(() => {
    function onBackOrForward(event: Event) {
      if (localeInAddressBar() === urlLocale) return;
      event.stopImmediatePropagation();
      location.reload();
    }
    addEventListener('popstate', onBackOrForward, true);
    return () => removeEventListener('popstate', onBackOrForward, true);
  }, [urlLocale]);
}

function useShareRouter({ mainOrigin }: LocaleState): void {
  const router = useRouter();
  useEffect(() => {
    if (process.env.I18N_PRERENDERED === '1') parkHiddenIds();
    currentPage.onArrival?.();
    Object.assign(currentPage, { router, mainOrigin, onArrival: undefined });
  }, [router, mainOrigin]);
}

// Under app/[locale]/, Next itself renders the root layout again for another language.
const useFollowLayout = process.env.I18N_PRERENDERED === '1' ? () => {} : useFollowUrl;
const useShare =
  process.env.I18N_PRERENDERED === '1' || process.env.I18N_DOMAINS !== '0'
    ? useShareRouter
    : () => {};

export function useLocaleSync(state: LocaleState): void {
  useFollowCookie(state);
  useFollowLayout(state);
  useShare(state);
}
