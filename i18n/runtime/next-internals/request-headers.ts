// The headers by which Next's router tells its own requests from a browser's. No API reads them.

/** Sent with a client navigation that an intercepting route may answer. */
export const NAVIGATION_HEADER = 'next-url';

/** A server action that was called from JavaScript, and not by a plain form. */
export const isActionRequest = (headers: Pick<Headers, 'has'>): boolean =>
  headers.has('next-action');

/** A request for React's payload in place of a document. */
export const isPayloadRequest = (headers: Headers): boolean =>
  headers.has('rsc') || isActionRequest(headers);

/** Next posts an action that the visitor's page does not hold to a route that does, with this header. */
export const FORWARDED_HEADER = 'x-action-forwarded';

export const isForwardedAction = (headers: Pick<Headers, 'has'>): boolean =>
  headers.has(FORWARDED_HEADER) && isActionRequest(headers);

/** The condition that an action was called from a page in one of these languages, which it names `tag`. */
export const calledFrom = (languages: string) => ({
  type: 'header' as const,
  key: 'next-router-state-tree',
  // The router's tree of segments starts ["",{"children":[["locale","sv", …
  value: `${encodeURIComponent('["",{"children":[["locale","')}(?<tag>${languages})%22.*`,
});
