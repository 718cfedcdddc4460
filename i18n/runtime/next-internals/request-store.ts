import 'server-only';
import { actionAsyncStorage } from 'next/dist/server/app-render/action-async-storage.external';
import {
  workUnitAsyncStorage,
  type RequestStore,
} from 'next/dist/server/app-render/work-unit-async-storage.external';
import * as rootParams from 'next/dist/server/request/root-params';
import { LOCALE_PARAM } from './addresses';
import { isActionRequest } from './request-headers';

// Next's own record of the request. `redirect` must stop a page at once, so it cannot wait for
// `headers()`, and Next tells an action or a handler its URL in no other way.

type Store = Partial<Pick<RequestStore, 'url' | 'headers' | 'rootParams' | 'phase'>>;

const store = (): Store => (workUnitAsyncStorage.getStore() as Store | undefined) ?? {};

/** The path and query that the visitor asked for, before any rewrite. */
export function currentUrl(): string {
  const { pathname = '/', search = '' } = store().url ?? {};
  return pathname + search;
}

export const currentHeader = (name: string): string | null => store().headers?.get(name) ?? null;

/** `[locale]`. While a page is prerendered there is no request, only this. */
export const currentLocaleParam = (): string | undefined =>
  store().rootParams?.[LOCALE_PARAM] as string | undefined;

/** The same object in an action and in the render that follows it. */
export const currentRequest = (): object => store();

/** False in cached code, and while a page is prerendered. */
export const isLiveRequest = (): boolean => workUnitAsyncStorage.getStore()?.type === 'request';

/** Inside `'use cache'` or `unstable_cache`. */
export const isCachedCode = (): boolean =>
  ['cache', 'unstable-cache'].includes(workUnitAsyncStorage.getStore()?.type ?? '');

/** In `generateStaticParams`, and in `generateImageMetadata` while the site is built. */
export const isListingPages = (): boolean =>
  workUnitAsyncStorage.getStore()?.type === 'build-time-generator';

const isInHandler = () => Boolean(actionAsyncStorage.getStore()?.isAppRoute);
const isInAction = () =>
  Boolean(actionAsyncStorage.getStore()?.isAction) && store().phase === 'action';

/**
 * `locale()` of `next/root-params`, or nothing in a route handler and in an action, where that
 * throws. The public module cannot be imported by code that the proxy loads, as detect.ts is.
 */
export async function readLocaleParam(): Promise<unknown> {
  // Next leaves this export out of its types.
  const { getRootParam } = rootParams as { getRootParam(name: string): Promise<unknown> };
  if (!isInHandler() && !isInAction()) return getRootParam(LOCALE_PARAM);
}

/** In the action of a form that the browser has posted itself, with no JavaScript. */
export function isPlainFormAction(): boolean {
  const { headers } = store();
  return isInAction() && headers !== undefined && !isActionRequest(headers);
}

/** Next's `redirect` leaves `basePath` out in a route handler, and in the action of a plain form. */
export function redirectAddsBasePath(): boolean {
  return !isInHandler() && !isPlainFormAction();
}
