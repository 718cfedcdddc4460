import type { Route } from 'next';
import { startTransition } from 'react';
import { switchLocaleAction } from '#site/action';
import { loadDraftsIfNeeded } from '../drafts/load';
import { refetchesFrom, untiedState } from '../../next-internals/history-state';
import { callCancellably, untilLoaded } from '../../patches/window-fetch';
import { inPlaceOfCleanUrl } from '../../site/browser-language';
import { config, FALLBACK_LOCALE, supportedLocales } from '../../site/settings';
import { addressBar, hrefFor, switchTarget, withBasePath } from '../../site/urls';
import { isOutdated, page, readChoice, translatedSlugs, type Choice } from './page';
import { isUnderWay } from './state';
import { tab } from './store';

// One step of a switch: what must be asked of the server, and what becomes of the address.

const PRERENDERED = process.env.I18N_PRERENDERED === '1';
const isOnThisHost = (address: string) => address[0] === '/';
const urlOf = (address: string) => new URL(withBasePath(address), location.href).href;
const languageOf = (choice: Choice) => choice ?? inPlaceOfCleanUrl(navigator.languages.join());

let saving: AbortController | undefined;

function saveOnly(choice: Choice): Promise<void> {
  saving = new AbortController();
  return callCancellably(saving.signal, switchLocaleAction, choice, { stay: true });
}

/** Or an answer that comes after its switch has ended would have Next render that language. */
export const cancelSaving = (): void => saving?.abort();

/** Whether the page that shows is what this choice asks for. */
export function isIn(choice: Choice): boolean {
  const { locale, urlLocale } = page.state;
  const wanted = languageOf(choice);
  return (
    !isOutdated() &&
    (wanted ? locale === wanted : !urlLocale) &&
    Boolean(urlLocale || readChoice() === choice)
  );
}

/** This page's address in another language. */
function addressIn(choice: Choice): string {
  const here = addressBar();
  // In another site's frame a browser stores no cookie, and only a language URL can hold the choice.
  const needsUrl = config.languageUrls && readChoice() !== choice;
  const locale = here.locale ?? (needsUrl ? page.state.locale : undefined);
  const wanted = languageOf(choice);
  const path = JSON.parse(translatedSlugs())[wanted!] ?? here.path;
  const target = switchTarget({ locale, path }, wanted, page.state.mainOrigin);
  return target + location.search + location.hash;
}

const MOST_FETCHED_AHEAD = 6;
const fetchedAhead = new Set<string>();

/** Fetches the prerendered page in the languages that the visitor is likeliest to choose. */
export function fetchLanguagesAhead(): void {
  const { locale } = addressBar();
  if (!locale) return;
  const isRead = (tag: string) => navigator.languages.some((it) => it.startsWith(tag.slice(0, 2)));
  // Until the cookie has changed, the default language's address would only lead back here.
  const leadsBack = (tag: string) =>
    config.cleanUrls === 'default' && tag === FALLBACK_LOCALE && (readChoice() ?? tag) !== tag;
  const others = supportedLocales.filter((tag) => tag !== locale && !leadsBack(tag));
  const likely = [...others.filter(isRead), ...others.filter((tag) => !isRead(tag))];
  for (const address of likely.slice(0, MOST_FETCHED_AHEAD).map(addressIn).filter(isOnThisHost)) {
    fetchedAhead.add(address);
    page.router.prefetch(address as Route);
  }
}

/** Whether only a whole page load can bring all of the page into the new language. */
function needsPageLoad(choice: Choice, address: string): boolean {
  const { locale } = addressBar();
  const changesFolder = PRERENDERED && (locale ? !choice : readChoice() !== choice);
  const hasModalOpen = locale && refetchesFrom(withBasePath(hrefFor('/', locale)));
  // React can no longer change a text that the browser has translated.
  const isTranslatedByBrowser = document.querySelector('font[style]');
  return !isOnThisHost(address) || Boolean(changesFolder || hasModalOpen || isTranslatedByBrowser);
}

async function loadPage(choice: Choice, address: string): Promise<void> {
  await saveOnly(choice);
  // A newer choice would be lost with this page.
  if (tab.state.choice !== choice) return;
  if (urlOf(address) === location.href) location.reload();
  else location.assign(urlOf(address));
  // This page's part is over, unless the visitor comes back to it.
  await new Promise((resolve) => addEventListener('pagehide', resolve));
}

/** Between prerendered pages. Saving first also finds out whether the server can be reached. */
async function saveOrNavigate(choice: Choice, address: string, isSaved?: boolean) {
  const goes = !isIn(choice) && (isSaved || fetchedAhead.has(address));
  fetchedAhead.clear();
  if (!goes) return saveOnly(choice).then(() => choice);
  const navigate = () => page.router.push(address as Route, { scroll: false });
  // React holds the new page back for as long as this transition lasts.
  await new Promise((resolve) =>
    startTransition(() => untilLoaded(urlOf(address), navigate).then(resolve)),
  );
}

/** The change of address that the switch has made so far. */
let move: { from: string; to: string; isStep: boolean } | undefined;

/**
 * The address changes first. The action then posts to the new address, and its one response is the
 * page in the new language, with nothing remounted.
 */
async function renewInPlace(choice: Choice, address: string): Promise<void> {
  const to = urlOf(address);
  // Next does not hear of a hash that a plain link has set, and would drop it.
  if (to !== location.href || location.hash) {
    const isFirst = move?.to !== location.href;
    move = {
      ...(isFirst ? { from: location.href, isStep: Boolean(addressBar().locale) } : move!),
      to,
    };
    history.replaceState(untiedState(), '');
    history.replaceState(null, '', to);
  }
  await saveOnly(choice);
}

/** Gives the choice, if this step has saved it. */
export async function send(choice: Choice, isSaved?: boolean): Promise<Choice | void> {
  // The page may be made anew, so the code that keeps its fields must be here first.
  const loading = loadDraftsIfNeeded();
  if (loading) await loading;
  if (!isUnderWay(tab.state)) return;
  const address = addressIn(choice);
  if (needsPageLoad(choice, address)) await loadPage(choice, address);
  else if (PRERENDERED && addressBar().locale) return saveOrNavigate(choice, address, isSaved);
  else await renewInPlace(choice, address);
  return choice;
}

/** A switch between language URLs becomes a step in the history only once it has worked. */
export function finishAddress(hasWorked: boolean): void {
  const { href } = location;
  const { from, isStep } = move?.to === href ? move : { from: href, isStep: false };
  move = undefined;
  // This also has Next stop waiting for a request that hangs.
  if (!hasWorked) return history.replaceState(null, '', from);
  if (!isStep || from === href) return;
  // With Next's own state in them, Next lets these two pass unnoticed.
  const { state } = history;
  history.replaceState(untiedState(), '', from);
  history.pushState(state, '', href);
}
