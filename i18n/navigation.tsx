'use client';

import NextLink from 'next/link';
import { usePathname as useNextPathname } from 'next/navigation';
import type { ComponentProps, ReactNode } from 'react';
import { useLocaleState } from './locale-provider';
import { BASE_PATH, hrefFor, splitLocale } from './urls';

type LinkProps = Omit<ComponentProps<typeof NextLink>, 'href'> & { href: string };

/** Next's `Link`, keeping a visitor on a language URL if they came by one. */
export function Link({ href, onNavigate, ...props }: LinkProps): ReactNode {
  const { urlLocale, mainOrigin } = useLocaleState();
  const target = hrefFor(href, urlLocale, mainOrigin);
  if (process.env.I18N_PRERENDERED === '1')
    return <NextLink href={target} onNavigate={onNavigate} {...props} />;

  const crosses = (splitLocale(target).locale ?? urlLocale) !== urlLocale;
  return (
    <NextLink
      href={target}
      // A cache can answer for a language URL, but its prefetches would all reach the server.
      prefetch={urlLocale || crosses ? false : undefined}
      onNavigate={(event) => {
        let goes = crosses;
        onNavigate?.({
          preventDefault() {
            goes = false;
            event.preventDefault();
          },
        });
        if (!goes) return;
        // The root layout must change language too, which takes a whole page load.
        event.preventDefault();
        location[props.replace ? 'replace' : 'assign'](BASE_PATH + target);
      }}
      {...props}
    />
  );
}

/** The route's own path: `/shop` on `/sv/butik/`. */
export function usePathname(): string {
  return splitLocale(useNextPathname(), useLocaleState().urlLocale).path.replace(/(.)\/$/, '$1');
}

/** For `router.push`: gives a path the language of the URL that the visitor came by. */
export function useLocalizedPath(): (path: string) => string {
  const { urlLocale, mainOrigin } = useLocaleState();
  return (path) => hrefFor(path, urlLocale, mainOrigin);
}
