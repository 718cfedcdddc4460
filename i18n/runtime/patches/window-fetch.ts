/** How long Next may take to start a request, after it has been told to navigate. */
const START_MS = 10;
/** No link works while the old page is held. */
const LONGEST_HOLD_MS = 5000;

/**
 * Navigates, and waits until the page at `url` has come in full. A transition that waits for this
 * keeps the old page up, where React would show each new `Suspense` boundary's fallback.
 */
export async function untilLoaded(url: string, navigate: () => void): Promise<void> {
  const { pathname } = new URL(url);
  const bodies: Promise<unknown>[] = [];
  const realFetch = window.fetch;
  window.fetch = (input, init) => {
    const response = realFetch(input, init);
    const isForPage = input instanceof URL && input.pathname === pathname;
    if (isForPage) bodies.push(response.then((it) => it.clone().arrayBuffer()));
    return response;
  };
  navigate();
  await new Promise((resolve) => setTimeout(resolve, START_MS));
  window.fetch = realFetch;
  const tooLong = new Promise((resolve) => setTimeout(resolve, LONGEST_HOLD_MS));
  await Promise.race([Promise.allSettled(bodies), tooLong]);
}

/**
 * Calls a server action. Once `signal` is aborted it is not sent, or Next does not get its answer, and
 * the call rejects. The request itself goes on: a browser may store the cookie of one that was cut
 * off, and the caller would never learn when.
 */
export async function callCancellably<Args extends unknown[]>(
  signal: AbortSignal,
  action: (...args: Args) => Promise<void>,
  ...args: Args
): Promise<void> {
  const realFetch = window.fetch;

  function restore() {
    if (window.fetch === watch) window.fetch = realFetch;
  }

  async function watch(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
    // Next sends one action at a time, so another may go first.
    if (init?.body !== JSON.stringify(args)) return realFetch(input, init);
    restore();
    signal.throwIfAborted();
    const response = await realFetch(input, init);
    signal.throwIfAborted();
    return response;
  }

  window.fetch = watch;
  await action(...args).finally(restore);
  signal.throwIfAborted();
}
