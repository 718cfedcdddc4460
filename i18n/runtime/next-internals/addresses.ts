// The addresses that Next gives to things of its own. It documents none of them, yet a guard must
// know them, since each is another way to ask for a page.

/** The route of the 404 page. A rewrite to it is the only way for a proxy to show that page. */
export const NOT_FOUND_ROUTE = '/_not-found';

/** Stands for a parameter in the address of an image file: `/-/icon.svg` below `[locale]`. */
export const IMAGE_PARAM = '-';

/** `/about.rsc` and `/about.segments/_tree.segment`: a prerendered page's data, on some hosts. */
const PAYLOAD_FILE = /\.rsc$|\.segments\/.*\.segment$/i;
/** `/gallery/(.)photo/7`: the route of a modal, which Next serves by its folder's name too. */
const INTERCEPTING_ROUTE = /\/\(\.{1,3}\)/;

export const isInternalAddress = (path: string): boolean =>
  PAYLOAD_FILE.test(path) || INTERCEPTING_ROUTE.test(path);

/** `/post/1` for `/_next/data/<build>/post/1.json`, where the Pages Router fetches its props. */
export function dataRequestPage(path: string): string | undefined {
  const page = /^\/_next\/data\/[^/]+(\/.*)\.json$/.exec(path)?.[1];
  return page === '/index' ? '/' : page;
}

/** `locale`, for the folder `[locale]`. */
export const LOCALE_PARAM = process.env.I18N_LOCALE_PARAM ?? 'locale';

/** Next forwards an action to a route by its folders: `/[locale]/shop`. */
export const routeFolder = (param: string): string => String.raw`\[${param}\]|%5B${param}%5D`;

export const withoutRouteFolder = (path: string): string =>
  path.replace(new RegExp(`/(?:${routeFolder(LOCALE_PARAM)})(?=/|$)`), '') || '/';

/** Scripts, optimised images, the tools of `dev`, and Vercel's analytics. No route answers there. */
export const isServedByHost = (path: string): boolean =>
  /^\/(_next\/|__nextjs|_vercel\/)/.test(path);
