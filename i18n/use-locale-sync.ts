import { usePathname, useRouter } from 'next/navigation';
import { useEffect, useLayoutEffect, useRef } from 'react';
import type { LocaleState } from './locale-provider';
import { localeInAddressBar } from './urls';

export const CHANNEL = 'locale';

/** Follows a choice made elsewhere: in another tab, or while this page was in the back cache. */
function useFollowCookie({ saved, urlLocale }: LocaleState): void {
  const router = useRouter();
  const lastCookie = useRef<string>(undefined);

  useEffect(() => {
    if (urlLocale) return;
    lastCookie.current ??= document.cookie;
    let current = true;
    async function check(event: Event) {
      if (event.type !== 'message' && document.cookie === lastCookie.current) return;
      // Offline, the import fails; the next event tries again.
      const detector = await import('./browser-detector').catch(() => {});
      if (!detector || !current) return;
      lastCookie.current = document.cookie;
      if (detector.cookieLocale() !== saved) router.refresh();
    }
    const channel = new BroadcastChannel(CHANNEL);
    const events = ['pageshow', 'focus', 'visibilitychange'];
    channel.onmessage = check;
    events.forEach((type) => addEventListener(type, check));
    return () => {
      current = false;
      channel.close();
      events.forEach((type) => removeEventListener(type, check));
    };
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

export function useLocaleSync(state: LocaleState): void {
  useFollowCookie(state);
  useFollowUrl(state);
}
