import 'server-only';
import { config, type Locale } from '../site/settings';
import { bundledCatalog, type WrittenCatalog } from '../messages/load';

export const hasLiveSources = config.sources.length > 0 || Boolean(process.env.I18N_REMOTE_URL);

/** The newest text: the bundled catalog, under the live sources if the site has any. */
export function currentCatalog(locale: Locale, ns: string): Promise<WrittenCatalog> {
  if (!hasLiveSources) return bundledCatalog(locale, ns);
  return import('./overlay').then((live) => live.liveCatalog(locale, ns));
}

/** The same, but it also has Next render the page again when a live source is due. */
export function catalogForPrerender(locale: Locale, ns: string): Promise<WrittenCatalog> {
  if (!hasLiveSources) return bundledCatalog(locale, ns);
  return import('./prerender').then((live) => live.revalidatedCatalog(locale, ns));
}
