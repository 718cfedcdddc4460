import { switchLocaleAction } from '@/actions/switch-locale';
import type { Locale } from '@/i18n/settings';
import { BASE_PATH, localizePath, splitLocale } from '@/i18n/urls';
import { tellOtherTabs } from '@/i18n/browser/use-locale-sync';

async function run(choice: Locale | null): Promise<boolean> {
  const { href, pathname, search, hash } = location;
  const { locale, path } = splitLocale(pathname.slice(BASE_PATH.length));
  // On a language URL the address changes first. The action then posts to the new address, and
  // its one response is the page in the new language, with nothing remounted.
  if (locale)
    history.pushState(
      null,
      '',
      BASE_PATH + localizePath(path, choice ?? undefined) + search + hash,
    );
  try {
    await switchLocaleAction(choice);
  } catch {
    if (locale) history.replaceState(null, '', href);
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
