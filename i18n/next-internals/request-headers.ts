// The headers by which Next's router tells its own requests from a browser's. No API reads them.

/** Sent with a client navigation that an intercepting route may answer. */
export const NAVIGATION_HEADER = 'next-url';

/** A server action that was called from JavaScript, and not by a plain form. */
export const isActionRequest = (headers: Pick<Headers, 'has'>): boolean =>
  headers.has('next-action');

/** A request for React's payload in place of a document. */
export const isPayloadRequest = (headers: Headers): boolean =>
  headers.has('rsc') || isActionRequest(headers);
