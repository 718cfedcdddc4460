import type { Route } from 'next';
import { FALLBACK_LOCALE, supportedLocales } from '../../site/settings';
import { addressBar } from '../../site/urls';
import { isPending, readChoice, tab } from '../tab';
import { addressIn, isOnThisHost, urlOf } from './address';

// Next's router does not say when a page has come. The browser's own list of finished requests does.

const MOST_PREFETCHED = 6;
/** Next asks for a route's tree first, and then for its content. */
const REQUESTS_OF_A_PREFETCH = 2;
/** No link works while the old page is held. */
const LONGEST_HOLD_MS = 5000;

/** Whether a request was for this page, or in a site of plain files for its payload. */
function isFor(address: string, { name }: PerformanceEntry): boolean {
  const [path, wanted] = [name, urlOf(address)].map((url) => new URL(url).pathname);
  return path === wanted || (path!.endsWith('.txt') && path!.startsWith(wanted!));
}

/** Calls back with each request that starts from now on, once it has ended. */
function watchRequests(callback: (entry: PerformanceResourceTiming) => void): PerformanceObserver {
  const since = performance.now();
  const observer = new PerformanceObserver((list) => {
    for (const entry of list.getEntries())
      if (entry.startTime >= since) callback(entry as PerformanceResourceTiming);
  });
  observer.observe({ type: 'resource' });
  return observer;
}

/** Prefetches the page in the languages that the visitor is likeliest to choose. */
export function prefetchLanguages(): void {
  const { locale } = addressBar();
  if (!locale) return;
  const isRead = (tag: string) => navigator.languages.some((it) => it.startsWith(tag.slice(0, 2)));
  // Until the cookie has changed, the default language's address would only lead back here.
  const leadsBack = (tag: string) =>
    process.env.I18N_DEFAULT_REDIRECTS === '1' &&
    tag === FALLBACK_LOCALE &&
    (readChoice() ?? tag) !== tag;
  const others = supportedLocales.filter((tag) => tag !== locale && !leadsBack(tag));
  const likely = [...others.filter(isRead), ...others.filter((tag) => !isRead(tag))];
  const addresses = likely.slice(0, MOST_PREFETCHED).map(addressIn).filter(isOnThisHost);

  for (const address of addresses.filter((it) => !tab.prefetched?.has(it))) {
    const prefetched = (tab.prefetched ??= new Map()).set(address, 0);
    const observer = watchRequests((entry) => {
      if (!isFor(address, entry) || entry.responseStatus === 0) return;
      const isSwitchsOwn = isPending() && tab.state.isSaved;
      if (!prefetched.get(address) && !isSwitchsOwn) (tab.trees ??= new Set()).add(entry.name);
      prefetched.set(address, prefetched.get(address) + 1);
    });
    function onInvalidate() {
      observer.disconnect();
      prefetched.delete(address);
    }
    tab.router.prefetch(address as Route, { kind: 'full' as never, onInvalidate });
  }
}

/** Whether Next has all of a page, and so can show it with no request. */
export const isPrefetched = (address: string): boolean =>
  (tab.prefetched?.get(address) ?? 0) >= REQUESTS_OF_A_PREFETCH;

/** Waits until the next request for a page has come in full. */
export function untilAnswered(address: string): Promise<void> {
  return new Promise((resolve) => {
    // Saving has a prefetch that was on its way start again.
    const isPage = (entry: PerformanceEntry) =>
      isFor(address, entry) && !tab.trees?.has(entry.name);
    const observer = watchRequests((entry) => isPage(entry) && stop());
    function stop() {
      observer.disconnect();
      resolve();
    }
    setTimeout(stop, LONGEST_HOLD_MS);
  });
}
