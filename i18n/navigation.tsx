'use client';

import NextLink from 'next/link';
import { usePathname as useNextPathname } from 'next/navigation';
import type { ComponentProps, ReactNode } from 'react';
import { useLocaleState } from './locale-provider';
import { BASE_PATH, localizePath, splitLocale } from './urls';

type LinkProps = Omit<ComponentProps<typeof NextLink>, 'href'> & { href: string };

/** Next's `Link`, keeping a visitor on a language URL if they came by one. */
export function Link({ href, onNavigate, ...props }: LinkProps): ReactNode {
  const { urlLocale } = useLocaleState();
  const target = localizePath(href, urlLocale);
  const crosses = (splitLocale(target).locale ?? urlLocale) !== urlLocale;
  return (
    <NextLink
      href={target}
      // A cache can answer for a language URL, but its prefetches would all reach the server.
      prefetch={urlLocale || crosses ? false : undefined}
      onNavigate={(event) => {
        onNavigate?.(event);
        if (!crosses) return;
        // The root layout must change language too, which takes a whole page load.
        event.preventDefault();
        location.assign(BASE_PATH + target);
      }}
      {...props}
    />
  );
}

/** The page's path without its language: `/about` on `/sv/about`. */
export function usePathname(): string {
  return splitLocale(useNextPathname()).path;
}

/** For `router.push`: gives a path the language of the URL that the visitor came by. */
export function useLocalizedPath(): (path: string) => string {
  const { urlLocale } = useLocaleState();
  return (path) => localizePath(path, urlLocale);
}
