import 'server-only';
import { detectors, fromUrl } from '#site/detect';
import { FALLBACK_LOCALE, isLocale, type Locale } from '../site/settings';
import { localeOfFolder, oncePerRequest, PREBUILT } from './request';

/** The locale of this request. */
export const getLocale: () => Promise<Locale> = oncePerRequest(async () => {
  // Shared caches keep a page by its URL, so no detector may overrule that.
  for (const detect of new Set([PREBUILT ? localeOfFolder : fromUrl, ...detectors])) {
    const locale = await detect();
    if (isLocale(locale)) return locale;
  }
  return FALLBACK_LOCALE;
});

/** `sv` on a clean URL, and `/sv` on a language URL. A page must agree with its layout on this. */
export const getRendered = async (): Promise<string> =>
  ((await fromUrl()) ? '/' : '') + (await getLocale());
