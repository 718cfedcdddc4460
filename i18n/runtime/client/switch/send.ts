import type { Route } from 'next';
import { startTransition } from 'react';
import { switchLocaleAction } from '#site/action';
import { loadDraftsIfNeeded } from '../drafts/load';
import { refetchesFrom } from '../../next-internals/history-state';
import { callCancellably, untilLoaded } from '../../patches/window-fetch';
import { addressBar, hrefFor, withBasePath } from '../../site/urls';
import { page, readChoice, type Choice } from './page';
import { isPending } from './state';
import { addressIn, isIn, isOnThisHost, urlOf } from './address';
import { showAddress } from './history';
import { prefetched } from './prefetch';
import { tab } from './store';

// One step of a switch: what must be asked of the server.

const PRERENDERED = process.env.I18N_PRERENDERED === '1';

let saving: AbortController | undefined;

function saveOnly(choice: Choice): Promise<void> {
  saving = new AbortController();
  return callCancellably(saving.signal, switchLocaleAction, choice, { stay: true });
}

/** Discards the pending action's response. Next would otherwise render a switch that has timed out. */
export const cancelSaving = (): void => saving?.abort();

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
  const goes = !isIn(choice) && (isSaved || prefetched.has(address));
  prefetched.clear();
  if (!goes) return saveOnly(choice).then(() => choice);
  const navigate = () => page.router.push(address as Route, { scroll: false });
  // React holds the new page back for as long as this transition lasts.
  await new Promise((resolve) =>
    startTransition(() => untilLoaded(urlOf(address), navigate).then(resolve)),
  );
}

/**
 * The address changes first. The action then posts to the new address, and its one response is the
 * page in the new language, with nothing remounted.
 */
async function renewInPlace(choice: Choice, address: string): Promise<void> {
  showAddress(address);
  await saveOnly(choice);
}

/** Gives the choice, if this step has saved it. */
export async function send(choice: Choice, isSaved?: boolean): Promise<Choice | void> {
  // The page may be made anew, so the code that keeps its fields must be here first.
  const loading = loadDraftsIfNeeded();
  if (loading) await loading;
  if (!isPending(tab.state)) return;
  const address = addressIn(choice);
  if (needsPageLoad(choice, address)) await loadPage(choice, address);
  else if (PRERENDERED && addressBar().locale) return saveOrNavigate(choice, address, isSaved);
  else await renewInPlace(choice, address);
  return choice;
}
