import type { Addressing } from './addresses';
import type { Route } from './routes';

// What `resolveUrl` takes and gives.

export interface RoutedSite extends Addressing {
  publicPaths: string[];
  routes: Route[];
  /** Whether the pages stand under app/[locale]/. */
  prerendered: boolean;
  /** `SITE_URL`. */
  mainOrigin?: string;
}

/** What a request says of its sender. It counts only where `cleanUrls` asks for a redirect. */
export interface Visitor {
  /** With `"redirect"`: the language that the site's detectors have found for a clean URL. */
  detected?: string;
  /** Whether the method is another than GET and HEAD. */
  isWrite?: boolean;
  /** The language in the cookie. */
  chosen?: string;
  /** The language that the browser asks for, if the visitor has just come to the site. */
  asksFor?: string;
  /** Whether a browser would show the answer, so that even a 404 needs its language. */
  wantsPage?: boolean;
  /** Whether Next's router asks, from a page that is in the default language. */
  isOnDefaultPage?: boolean;
}

export interface Destination {
  /** `other` is a handler, an image or a file. `unknown` is a 404, unless next.config rewrites it. */
  kind: 'page' | 'other' | 'unknown';
  route?: Route;
  /** The language that the URL or its host names. A clean URL has none. */
  locale?: string;
  /** The route's own path, decoded: what a guard is shown. */
  path: string;
  /** The same path as Next must be asked for it. Only this may answer. */
  target: string;
  /** Whether the URL alone decides the answer, and `publicPaths` lists it. */
  isPublic: boolean;
}

export type Meaning =
  Destination | { kind: 'redirect'; to: string; status: 307 | 308 } | { kind: 'not-found' };
