import type { Route } from 'next';
import { startTransition } from 'react';
import { switchLocaleAction } from '#site/action';
import { loadDraftsIfNeeded } from '../drafts/load';
import { refetchesFrom } from '../../next-internals/history-state';
import { callCancellably } from '../../patches/window-fetch';
import { addressBar, hrefFor, withBasePath } from '../../site/urls';
import { isPending, readChoice, tab, type Choice } from '../tab';
import { addressIn, isIn, isOnThisHost, urlOf } from './address';
import { moveRouter } from './history';
import { isPrefetched, untilAnswered } from './prefetch';

// One step of a switch: what must be asked of the server.

function save(choice: Choice): Promise<void> {
  tab.saving = new AbortController();
  return callCancellably(tab.saving.signal, switchLocaleAction, choice, { stay: true });
}

/** Whether only a whole page load can bring all of the page into the new language. */
function needsPageLoad(choice: Choice, address: string): boolean {
  const { locale } = addressBar();
  const changesFolder =
    process.env.I18N_PRERENDERED === '1' && (locale ? !choice : readChoice() !== choice);
  const hasModalOpen = locale && refetchesFrom(withBasePath(hrefFor('/', locale)));
  // React can no longer change a text that the browser has translated.
  const isTranslatedByBrowser = document.querySelector('font[style]');
  return !isOnThisHost(address) || Boolean(changesFolder || hasModalOpen || isTranslatedByBrowser);
}

async function loadPage(choice: Choice, address: string): Promise<void> {
  await save(choice);
  // A newer choice would be lost with this page.
  if (tab.state.choice !== choice) return;
  if (urlOf(address) === location.href) location.reload();
  else location.assign(urlOf(address));
  // This page's part is over, unless the visitor comes back to it.
  await new Promise((resolve) => addEventListener('pagehide', resolve));
}

/** Between prerendered pages. Saving first also finds out whether the server can be reached. */
async function saveOrNavigate(choice: Choice, address: string, isSaved?: boolean) {
  const isAtHand = !isSaved && isPrefetched(address);
  if (isIn(choice) || !(isSaved || isAtHand)) return save(choice).then(() => choice);
  await new Promise<void>((resolve) =>
    startTransition(() => {
      tab.router.push(address as Route, { scroll: false });
      // Saving has emptied Next's cache. React keeps the old page up for as long as this transition
      // lasts, where it would otherwise show the fallback of each `Suspense` in the new one.
      const mustWait = !isAtHand && process.env.I18N_EXPORT !== '1';
      return mustWait ? untilAnswered(address).then(resolve) : resolve();
    }),
  );
}

/** The action is posted to the new address. Its one response is that page, with nothing remounted. */
async function renewInPlace(choice: Choice, address: string): Promise<void> {
  moveRouter(address);
  await save(choice);
}

/** Gives the choice, if this step has saved it. */
export async function send(choice: Choice, isSaved?: boolean): Promise<Choice | void> {
  // The page may be made anew, so the code that keeps its fields must be here first.
  const loading = loadDraftsIfNeeded();
  if (loading) await loading;
  if (!isPending()) return;
  const address = addressIn(choice);
  if (tab.state.hasGoneBack) await save(choice);
  else if (needsPageLoad(choice, address)) await loadPage(choice, address);
  else if (process.env.I18N_PRERENDERED === '1' && addressBar().locale)
    return saveOrNavigate(choice, address, isSaved);
  else await renewInPlace(choice, address);
  return choice;
}
