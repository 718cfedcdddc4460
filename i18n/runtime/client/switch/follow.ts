import { withLng } from '../../routing/addresses';
import { FALLBACK_LOCALE } from '../../site/settings';
import { addressBar } from '../../site/urls';
import { IDLE, isPending, readChoice, setState, tab, type Choice } from '../tab';

// Keeps the page in step with the cookie, the address bar and the other tabs.

/** Whether the server would render this address in another way by now. */
export function isOutdated(): boolean {
  const { locale, urlLocale, saved = null } = tab.page;
  // A prebuilt page does not know whether it was chosen or guessed.
  if (process.env.I18N_CLEAN_URLS === 'prebuilt') return (readChoice() ?? locale) !== locale;
  // Under app/[locale]/, Next itself renders the root layout again for another language URL.
  if (process.env.I18N_PRERENDERED !== '1' && addressBar().locale !== urlLocale) return true;
  return !urlLocale && readChoice() !== saved;
}

export function follow(): void {
  if (isPending()) return;
  // Once the choice is gone, only the server knows which prebuilt page the browser's language gets.
  const isChoiceGone = process.env.I18N_CLEAN_URLS === 'prebuilt' && tab.hadChoice && !readChoice();
  if (process.env.I18N_CLEAN_URLS === 'prebuilt') tab.hadChoice = Boolean(readChoice());
  if (isChoiceGone || isOutdated()) tab.router.refresh();
}

function hearOtherTab({ data }: MessageEvent<{ choice: Choice; isOver?: boolean }>): void {
  // If a switch in this tab fails, that choice must stand.
  tab.lastChoice = tab.choiceBefore = data.choice;
  if (!data.isOver) {
    // On a clean URL it replaces an earlier choice that still waits for the switch's code.
    if (tab.state.phase === 'loading' && !tab.page.urlLocale) setState(IDLE);
  } else follow();
}

/** With `"default"`, the server would send Back to `/about` on to the language chosen since. */
function nameDefaultLanguage(): void {
  const isLeftBehind = (readChoice() ?? FALLBACK_LOCALE) !== FALLBACK_LOCALE;
  const isUnnamed = addressBar().locale === FALLBACK_LOCALE && !location.search.includes('lng=');
  if (history.state && isLeftBehind && isUnnamed)
    history.replaceState(history.state, '', withLng(location.href, FALLBACK_LOCALE));
}

function onTraversal(): void {
  tab.code?.noteBack();
  // A plain `#` link makes an entry that Next knows nothing of, and would ignore on Back.
  if (!history.state) tab.router.replace(location.href as never, { scroll: false });
  if (process.env.I18N_DEFAULT_REDIRECTS === '1') nameDefaultLanguage();
}

/** Once for the life of the tab. */
export function startFollowing(): void {
  if (process.env.I18N_CLEAN_URLS === 'prebuilt') tab.hadChoice = Boolean(readChoice());
  tab.channel = new BroadcastChannel('locale');
  tab.channel.onmessage = hearOtherTab;
  for (const type of ['focus', 'visibilitychange']) addEventListener(type, follow);
  addEventListener('pageshow', ({ persisted }) => persisted && follow());
  // Ahead of Next's own listener, which reads the address and shows its page at once.
  addEventListener('popstate', onTraversal);
}
