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
