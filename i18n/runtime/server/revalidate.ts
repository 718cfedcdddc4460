import 'server-only';
import { revalidatePath } from 'next/cache';
import { LOCALE_PARAM } from '../next-internals/addresses';
import { config, supportedLocales } from '../site/settings';
import { hrefFor, localizePath } from '../site/urls';
import { withPrefix } from '../routing/addresses';
import { PRERENDERED } from './request';

/** Next files a page's data under the route that served it, and a handler's under its URL. */
function namesOf(path: string): string[] {
  const locales = config.languageUrls ? supportedLocales : [];
  const urls = locales.flatMap((locale) => [localizePath(path, locale), hrefFor(path, locale)]);
  const folders = PRERENDERED ? supportedLocales : [];
  return [path, ...urls, ...folders.map((folder) => withPrefix(`/${folder}`, path))];
}

/** Next's `revalidatePath`, for a route's path in every language and on its clean URL. */
export function revalidatePage(path: string, type?: 'page' | 'layout'): void {
  if (!type) {
    for (const name of new Set(namesOf(path))) revalidatePath(name);
    return;
  }
  revalidatePath(withPrefix(PRERENDERED ? `/[${LOCALE_PARAM}]` : '', path), type);
}
