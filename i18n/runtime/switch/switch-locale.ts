import { switchLocaleAction } from '#site/action';
import { refetchesFrom } from '../next-internals/history-state';
import { supportedLocales, type Locale } from '../site/settings';
import { addressBar, BASE_PATH, switchTarget, withBasePath } from '../site/urls';
import { untilLoaded } from '../patches/window-fetch';
import { currentPage, tellOtherTabs } from './use-locale-sync';

// The browser's side of a switch. It sees to the address, and `switchLocaleAction` to the cookie.

/** `null` is "the browser's language". */
type Choice = Locale | null;

const isOnThisHost = (address: string) => address[0] === '/';
const urlOf = (address: string) => new URL(withBasePath(address), location.href).href;
const saveOnly = (choice: Choice) => switchLocaleAction(choice, { stay: true });

/** As JSON: this page's path in each language where that is another. `pageMetadata` leaves it. */
export const translatedSlugs = (): string =>
  document.querySelector<HTMLMetaElement>('[name=language-paths]')?.content ?? '{}';

/** This page's address in another language. */
function addressIn(choice: Choice): string {
  const here = addressBar();
  const page = { ...here, path: JSON.parse(translatedSlugs())[choice!] ?? here.path };
  const target = switchTarget(page, choice ?? undefined, currentPage.mainOrigin);
  return target + location.search + location.hash;
}

const MOST_FETCHED_AHEAD = 6;
const fetchedAhead = new Set<string>();

/** Fetches the prerendered page in the languages that the visitor is likeliest to choose. */
export function fetchLanguagesAhead(): void {
  const { locale } = addressBar();
  if (!locale) return;
  const isRead = (tag: string) => navigator.languages.some((it) => it.startsWith(tag.slice(0, 2)));
  const others = supportedLocales.filter((tag) => tag !== locale);
  const likely = [...others.filter(isRead), ...others.filter((tag) => !isRead(tag))];
  for (const address of likely.slice(0, MOST_FETCHED_AHEAD).map(addressIn).filter(isOnThisHost)) {
    fetchedAhead.add(address);
    currentPage.router.prefetch(address);
  }
}

/** Whether only a whole page load can bring all of the page into the new language. */
function needsPageLoad(choice: Choice, address: string): boolean {
  const { locale } = addressBar();
  const leavesLocaleFolder = process.env.I18N_PRERENDERED === '1' && locale && !choice;
  const hasModalOpen = locale && refetchesFrom(`${BASE_PATH}/${locale}`);
  // React can no longer change a text that the browser has translated.
  const isTranslatedByBrowser = document.querySelector('font[style]');
  return (
    !isOnThisHost(address) || Boolean(leavesLocaleFolder || hasModalOpen || isTranslatedByBrowser)
  );
}

async function switchByPageLoad(choice: Choice, address: string): Promise<void> {
  await saveOnly(choice);
  if (urlOf(address) === location.href) location.reload();
  else location.assign(urlOf(address));
}

/** Between prerendered pages. */
async function switchByNavigation(choice: Choice, address: string): Promise<void> {
  if (fetchedAhead.has(address)) {
    // The page shows first, since React would hold it back until the choice is saved.
    currentPage.onArrival = () => saveOnly(choice).then(tellOtherTabs, () => {});
  } else {
    // Saving first also finds out whether the server can be reached.
    await saveOnly(choice);
  }
  fetchedAhead.clear();
  await untilLoaded(urlOf(address), () => currentPage.router.push(address, { scroll: false }));
}

/**
 * The address changes first. The action then posts to the new address, and its one response is the
 * page in the new language, with nothing remounted.
 */
async function switchInPlace(choice: Choice, address: string): Promise<void> {
  const before = location.href;
  const moves = urlOf(address) !== before;
  if (moves) history.pushState(null, '', urlOf(address));
  try {
    await switchLocaleAction(choice);
  } catch (error) {
    if (moves) history.replaceState(null, '', before);
    throw error;
  }
}

async function switchNow(choice: Choice): Promise<void> {
  const address = addressIn(choice);
  if (needsPageLoad(choice, address)) await switchByPageLoad(choice, address);
  else if (process.env.I18N_PRERENDERED === '1' && addressBar().locale)
    await switchByNavigation(choice, address);
  else await switchInPlace(choice, address);
  tellOtherTabs();
}

let lastSwitch = Promise.resolve(true);

/** Switches language from the browser, and says whether it worked. Call it in a transition. */
export function switchLocale(choice: Choice): Promise<boolean> {
  // One at a time, so that the last choice is also the last cookie.
  lastSwitch = lastSwitch
    .then(() => switchNow(choice))
    .then(
      () => true,
      () => false,
    );
  return lastSwitch;
}
