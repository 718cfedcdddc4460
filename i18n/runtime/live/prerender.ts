import 'server-only';
import { unstable_cache } from 'next/cache';
import { config, type Locale } from '../site/settings';
import { liveCatalog, refreshNow } from './overlay';

if (process.env.I18N_REMOTE_URL && process.env.I18N_BUILT_WITH_REMOTE === '0')
  console.error('I18N_REMOTE_URL cannot reach the prerendered pages. Set it for the build too.');

const intervals = config.sources.map(({ refreshSeconds = 60 }) => refreshSeconds);

/** A page that reads this is stale when it is. Next renders it again while the old one serves. */
export const revalidatedCatalog = unstable_cache(
  async (locale: Locale, ns: string) => {
    await refreshNow(locale, ns);
    return liveCatalog(locale, ns);
  },
  [`catalog ${process.env.I18N_REVISION}`],
  { revalidate: Math.ceil(Math.min(...intervals, process.env.I18N_REMOTE_URL ? 60 : Infinity)) },
);
