'use client';

import type { Route } from 'next';
import NextLink from 'next/link';
import { usePathname as useNextPathname, useRouter as useNextRouter } from 'next/navigation';
import { useMemo, type ComponentProps, type ReactNode } from 'react';
import { useLocaleState } from './contexts';
import { isOwnPath } from '../routing/addresses';
import type { Locale } from '../site/settings';
import type { Href } from '../site/types';
import {
  BASE_PATH,
  linkFor,
  localeOfHost,
  originOf,
  routeOfPathname,
  splitLocale,
} from '../site/urls';

type NextProps = ComponentProps<typeof NextLink>;
type LinkProps<T extends string> = Omit<NextProps, 'href'> & {
  href: Href<T> | Exclude<NextProps['href'], string>;
};

/** In the flat layout Next keeps the root layout, so another language takes a whole page load. */
function leavesLayout(target: string, urlLocale: Locale | undefined): boolean {
  if (process.env.I18N_PRERENDERED === '1') return false;
  const host = originOf(urlLocale)?.split('//')[1] ?? null;
  const unprefixed = isOwnPath(target) ? localeOfHost(host, target) : undefined;
  return (splitLocale(target, unprefixed).locale ?? urlLocale) !== urlLocale;
}

/** Next's `Link`, keeping a visitor on a language URL if they came by one. */
export function Link<T extends string = string>(props: LinkProps<T>): ReactNode;
export function Link({ href, onNavigate, ...props }: LinkProps<string>): ReactNode {
  const { urlLocale, mainOrigin } = useLocaleState();
  // Next also takes an object, such as `{ pathname, query }`.
  if (typeof href !== 'string') {
    const pathname =
      href.pathname && !href.host ? linkFor(href.pathname, urlLocale, mainOrigin) : href.pathname;
    return <NextLink href={{ ...href, pathname }} onNavigate={onNavigate} {...props} />;
  }
  const target = linkFor(href, urlLocale, mainOrigin) as Route;
  if (process.env.I18N_PRERENDERED === '1')
    return <NextLink href={target} onNavigate={onNavigate} {...props} />;

  const crosses = leavesLayout(target, urlLocale);
  return (
    <NextLink
      href={target}
      // Another language takes a whole page load, which could not use a prefetch.
      prefetch={crosses ? false : undefined}
      onNavigate={(event) => {
        let goes = crosses;
        onNavigate?.({
          preventDefault() {
            goes = false;
            event.preventDefault();
          },
        });
        if (!goes) return;
        event.preventDefault();
        location[props.replace ? 'replace' : 'assign'](BASE_PATH + target);
      }}
      {...props}
    />
  );
}

/** The route's own path: `/shop` on `/sv/butik/`. */
export function usePathname(): string {
  return routeOfPathname(useNextPathname(), useLocaleState().urlLocale).replace(/(.)\/$/, '$1');
}

/** Gives a path the language of the URL that the visitor came by. */
export function useLocalizedPath(): (path: string) => string {
  const { urlLocale, mainOrigin } = useLocaleState();
  return (path) => linkFor(path, urlLocale, mainOrigin);
}

type NextRouter = ReturnType<typeof useNextRouter>;
type Method = 'push' | 'replace' | 'prefetch';
type Router = Omit<NextRouter, Method> & {
  [Name in Method]: <T extends string>(
    href: Href<T>,
    options?: Parameters<NextRouter[Name]>[1],
  ) => void;
};

/** Next's `useRouter`. Its `push`, `replace` and `prefetch` keep a visitor on a language URL. */
export function useRouter(): Router {
  const router = useNextRouter();
  const { urlLocale, mainOrigin } = useLocaleState();

  return useMemo((): Router => {
    const targetOf = (href: string) => linkFor(href, urlLocale, mainOrigin) as Route;
    return {
      ...router,
      prefetch: (href, options) => router.prefetch(targetOf(href), options),
      push(href, options) {
        if (leavesLayout(targetOf(href), urlLocale)) location.assign(BASE_PATH + targetOf(href));
        else router.push(targetOf(href), options);
      },
      replace(href, options) {
        if (leavesLayout(targetOf(href), urlLocale)) location.replace(BASE_PATH + targetOf(href));
        else router.replace(targetOf(href), options);
      },
    };
  }, [router, urlLocale, mainOrigin]);
}
