/**
 * A request that Next neither caches nor counts as the page's. A page's `fetchCache` would freeze any
 * other, and `cache: 'no-store'` would make a static page dynamic.
 */
export const fetchUnseen = (url: string, init: RequestInit): Promise<Response> =>
  fetch(url, { ...init, next: { internal: true } } as RequestInit);
