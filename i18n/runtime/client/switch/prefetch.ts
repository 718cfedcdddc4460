import type { Route } from 'next';
import { FALLBACK_LOCALE, supportedLocales } from '../../site/settings';
import { addressBar } from '../../site/urls';
import { GIVE_UP_MS, readChoice, tab, type Prefetch } from '../tab';
import { addressIn, isOnThisHost, urlOf } from './address';

// Next's router does not say when a page has come. The browser's own list of finished requests does.

const MOST_PREFETCHED = 6;
/** Next asks for a route's tree first, and then for its content. */
const REQUESTS_OF_A_PREFETCH = 2;
/** No link works while the old page is held. */
const LONGEST_HOLD_MS = 5000;
/** Two requests for one page that start together end within this. */
const LONGEST_LAG_MS = 1000;

/** Whether a request was for this page, or in a site of plain files for its payload. */
function isFor(address: string, { name }: PerformanceEntry): boolean {
  const [path, wanted] = [name, urlOf(address)].map((url) => new URL(url).pathname);
  return path === wanted || (path!.endsWith('.txt') && path!.startsWith(wanted!));
}

/** Calls back with each request that has started `since` then, once it has ended. */
function watchRequests(
  callback: (entry: PerformanceResourceTiming) => void,
  since = performance.now(),
): PerformanceObserver {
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

  for (const address of addresses.filter((it) => !freshPrefetchOf(it))) {
    const prefetch: Prefetch = { ended: [] };
    (tab.prefetches ??= new Map()).set(address, prefetch);
    const observer = watchRequests((entry) => {
      if (!isFor(address, entry) || entry.responseStatus === 0) return;
      const isSwitchsOwn = entry.startTime >= (prefetch.wentAt ?? Infinity);
      if (!prefetch.ended.length && !isSwitchsOwn) prefetch.tree = entry.name;
      prefetch.ended.push(entry);
    });
    function onInvalidate() {
      prefetch.isStale = true;
      // Saving a choice has a prefetch that was on its way start again, and the switch must see that.
      setTimeout(() => observer.disconnect(), GIVE_UP_MS);
    }
    tab.router.prefetch(address as Route, { kind: 'full' as never, onInvalidate });
  }
}

function freshPrefetchOf(address: string): Prefetch | undefined {
  const prefetch = tab.prefetches?.get(address);
  return prefetch?.isStale ? undefined : prefetch;
}

/** Whether Next has all of a page, and so can show it with no request. */
export const isPrefetched = (address: string): boolean =>
  (freshPrefetchOf(address)?.ended.length ?? 0) >= REQUESTS_OF_A_PREFETCH;

/** Whether `answer` is the only one to have come of those asked for since the prefetch started again. */
function followsRestart({ ended, tree }: Prefetch, answer: PerformanceEntry): boolean {
  const restart = ended.slice(1).findLast(({ name }) => name === tree)?.startTime ?? Infinity;
  const isOther = ({ startTime }: PerformanceEntry) =>
    startTime > restart && startTime !== answer.startTime;
  return answer.startTime > restart && !ended.some(isOther);
}

/** Waits until all of a page has come, by the switch's own request or by a prefetch that has started again. */
export async function untilAnswered(address: string): Promise<void> {
  const prefetch = tab.prefetches?.get(address) ?? { ended: [] };
  const isPage = (entry: PerformanceEntry) => isFor(address, entry) && entry.name !== prefetch.tree;
  const wentAt = (prefetch.wentAt = performance.now());
  if (prefetch.ended.some((entry) => followsRestart(prefetch, entry))) return;

  await new Promise<void>((resolve) => {
    const observer = watchRequests((entry) => {
      if (!isPage(entry)) return;
      const [isLater, isRestarted] = [entry.startTime >= wentAt, followsRestart(prefetch, entry)];
      // Both are then on their way, and Next may show either.
      if (isLater && isRestarted) setTimeout(stop, LONGEST_LAG_MS);
      else if (isLater || isRestarted) stop();
    }, 0);
    function stop() {
      observer.disconnect();
      resolve();
    }
    setTimeout(stop, LONGEST_HOLD_MS);
  });
}
