import { usePathname } from 'next/navigation';
import { useSyncExternalStore } from 'react';
import { useLocaleState } from '../contexts';
import { config, nameOf, supportedLocales, type Locale } from '../../site/settings';
import { hrefFor, linkFor, localizePath, routeOfPathname, withBasePath } from '../../site/urls';
import { translatedSlugs } from '../tab';

export interface Language {
  locale: Locale;
  /** Its name in that language. */
  name: string;
  /** This page's address in it, for a plain `<a>`. With no language URLs it is the same for all. */
  href: string;
}

const never = () => () => {};

export function useLanguages(): Language[] {
  const { urlLocale, mainOrigin } = useLocaleState();
  const path = routeOfPathname(usePathname(), urlLocale);
  // A layout cannot know these on the server. There a link has this page's slug, which redirects.
  const slugs = JSON.parse(useSyncExternalStore(never, translatedSlugs, () => '{}'));

  return supportedLocales.map((locale) => {
    const url = config.languageUrls ? localizePath(slugs[locale] ?? path, locale) : path;
    return {
      locale,
      name: nameOf(locale),
      href: withBasePath((locale === urlLocale ? hrefFor : linkFor)(url, urlLocale, mainOrigin)),
    };
  });
}
