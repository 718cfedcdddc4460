import 'server-only';
import { hasLiveSources } from '../live/current-catalog';
import { fromCookie, fromUrl } from '#site/detect';
import { mainOrigin } from '../routing/origin';
import { getLocale, getRendered } from './locale';
import { followAskedSwitch } from './redirect';
import { PREBUILT } from './request';
import type { LocaleState } from '../site/types';
import { originOf } from '../site/urls';

/** What `<LocaleProvider>` tells the browser. In a server component it finds this out by itself. */
export async function getLocaleState(): Promise<LocaleState> {
  const asked = followAskedSwitch();
  const urlLocale = await fromUrl();
  let revision = process.env.I18N_REVISION;
  if (process.env.I18N_REVIEW === '1')
    revision = await (await import('../review/request')).getRevision();
  return {
    locale: await getLocale(),
    urlLocale,
    rendered: await getRendered(),
    ...(originOf(urlLocale) && { mainOrigin: mainOrigin() }),
    // Such a page may be kept for everyone, so nothing on it may come from the cookie.
    saved: urlLocale || PREBUILT ? undefined : await fromCookie(),
    revision,
    live: hasLiveSources,
    ...(asked && { asked }),
  };
}
