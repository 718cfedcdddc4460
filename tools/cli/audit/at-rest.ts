import { setTimeout as after } from 'node:timers/promises';
import type { Page, Request } from '@playwright/test';
import { runIn } from '../../browse/look';

// A page that is read too soon seems to lack what is still on its way.

/** A request that stays open for longer, such as a long poll, is not waited for. */
const SLOWEST_ANSWER_MS = 5000;

interface Patience {
  /** For how long nothing must change. */
  quietMs: number;
  /** For a page that never stops changing. */
  longestMs: number;
}

export type UntilAtRest = (patience: Patience) => Promise<void>;

/** Runs in the browser: waits until React has the page, and that has stopped changing. */
function untilStill({ quietMs, longestMs }: Patience): Promise<void> {
  return new Promise((resolve) => {
    let changes = 0;
    // Next adds its route announcer in an effect.
    const isHydrated = () =>
      !('__next_f' in window) || document.querySelector('next-route-announcer');
    function restart() {
      const change = ++changes;
      const end = () => change === changes && (isHydrated() ? resolve() : restart());
      // On a busy machine, React may be in the middle of a render that has changed nothing yet.
      setTimeout(() => change === changes && requestIdleCallback(end), quietMs);
    }
    const kinds = { subtree: true, childList: true, characterData: true, attributes: true };
    new MutationObserver(restart).observe(document, kinds);
    new PerformanceObserver(restart).observe({ type: 'resource' });
    void document.fonts.ready.then(restart);
    setTimeout(resolve, longestMs);
  });
}

/** Call it before the page is opened, so that it sees every request for data or code. */
export function watchForRest(page: Page): UntilAtRest {
  const unanswered = new Map<Request, Promise<unknown>>();
  page.on('request', (request) => {
    if (!/^(fetch|xhr|script)$/.test(request.resourceType())) return;
    const tooLate = after(SLOWEST_ANSWER_MS, null, { ref: false });
    const forget = () => unanswered.delete(request);
    unanswered.set(request, Promise.race([request.response(), tooLate]).then(forget, forget));
  });

  return async (patience) => {
    const deadline = Date.now() + patience.longestMs + SLOWEST_ANSWER_MS;
    await runIn(page, untilStill, patience);
    while (unanswered.size && Date.now() < deadline) {
      await Promise.all(unanswered.values());
      await runIn(page, untilStill, patience);
    }
  };
}
