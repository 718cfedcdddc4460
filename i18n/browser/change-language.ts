import { switchLocaleAction } from '@/actions/switch-locale';
import { supportedLocales, type Locale } from '../settings';
import { addressBar, BASE_PATH, switchTarget } from '../urls';
import { page, tellOtherTabs } from './use-locale-sync';

/** This page's address in another language. `pageMetadata` leaves word of a translated slug. */
function pageIn(choice: Locale | null): string {
  const here = addressBar();
  const hint = document.querySelector<HTMLMetaElement>('[name=language-paths]')?.content;
  const path = (hint && JSON.parse(hint)[choice!]) ?? here.path;
  return (
    switchTarget({ ...here, path }, choice ?? undefined, page.mainOrigin) +
    location.search +
    location.hash
  );
}

const MOST_FETCHED_AHEAD = 6;
const fetchedAhead = new Set<string>();

/** Fetches the prerendered page in the languages that the visitor is likeliest to choose. */
export function fetchLanguagesAhead(): void {
  const { locale } = addressBar();
  const reads = (tag: string) => +navigator.languages.some((it) => it.startsWith(tag.slice(0, 2)));
  const likely = supportedLocales
    .filter((tag) => locale && tag !== locale)
    .sort((a, b) => reads(b) - reads(a));
  for (const address of likely.slice(0, MOST_FETCHED_AHEAD).map(pageIn)) {
    if (address[0] !== '/') continue;
    fetchedAhead.add(address);
    page.router.prefetch(address);
  }
}

async function run(choice: Locale | null): Promise<boolean> {
  const [{ href }, { locale }, address] = [location, addressBar(), pageIn(choice)];
  const target = address[0] === '/' ? BASE_PATH + address : address;
  const save = () => switchLocaleAction(choice, { stay: true });
  const prerendered = process.env.I18N_PRERENDERED === '1' && locale;
  let pushed;
  try {
    if (
      address[0] !== '/' ||
      (prerendered && !choice) ||
      // Next would fetch an open modal's background, or a slot, from its old language URL.
      (locale && JSON.stringify(history.state).includes(`["${BASE_PATH}/${locale}`)) ||
      // The browser has translated the page, and React can no longer change its text.
      document.querySelector('font[style]')
    ) {
      await save();
      if (new URL(target, href).href === href) location.reload();
      else location.assign(target);
    } else if (prerendered) {
      // A page that is at hand shows first, since React would hold it back until the choice is
      // saved. For any other, saving first also finds out whether the server can be reached.
      if (!fetchedAhead.delete(address)) await save();
      else page.onArrival = () => save().then(tellOtherTabs, () => {});
      fetchedAhead.clear();
      page.router.push(address, { scroll: false });
    } else {
      // The address changes first. The action then posts to the new address, and its one response
      // is the page in the new language, with nothing remounted.
      if ((pushed = new URL(target, href).href !== href)) history.pushState(null, '', target);
      await switchLocaleAction(choice);
    }
  } catch {
    if (pushed) history.replaceState(null, '', href);
    return false;
  }
  tellOtherTabs();
  return true;
}

let last = Promise.resolve(true);

/** Switches language from the browser, and says whether it worked. Call it in a transition. */
export function changeLanguage(choice: Locale | null): Promise<boolean> {
  // One at a time, so that the last choice is also the last cookie.
  return (last = last.then(() => run(choice)));
}
