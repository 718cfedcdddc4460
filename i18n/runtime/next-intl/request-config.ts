import { cache } from 'react';
import type { Settings } from './types';

type Asked = { locale?: string; requestLocale: Promise<string | undefined> };
type Answer = Settings & { locale?: string; [field: string]: unknown };

/** With no locale, it is asked to choose one. */
export type RequestConfig = (locale?: string) => Promise<Answer>;

/** The app's function runs once for each request and locale. */
export function getRequestConfig(make: (asked: Asked) => Answer | Promise<Answer>): RequestConfig {
  const once = cache(async (locale?: string) =>
    make({ locale, requestLocale: Promise.resolve(locale) }),
  );
  // To React, no argument is another call than `undefined`.
  return (locale) => once(locale);
}

/** For a site that has no i18n/request.ts. */
export default getRequestConfig(() => ({}));
