'use client';

import { useMemo, type ComponentProps, type ReactNode } from 'react';
import { useLocale } from '../client/contexts';
import { Link as OurLink, useRouter as useOurRouter } from '../client/navigation';
import { startSwitch } from '../client/switch/load-switch';
import { findLocale } from '../site/settings';
import { addressBar, withBasePath } from '../site/urls';
import { getPathname, pathOf, type Href } from './href';

export { usePathname } from '../client/navigation';

type Options = { locale?: string; scroll?: boolean };

export function useRouter() {
  const [router, current] = [useOurRouter(), useLocale()];
  return useMemo(() => {
    const go =
      (method: 'push' | 'replace') =>
      (href: Href, { locale, ...options }: Options = {}) => {
        const [path, other] = [pathOf(href), findLocale(locale)];
        const switches = other && other !== current;
        // A switch waits for the link, and then changes the language of the page that it has led to.
        if (!switches || path !== addressBar().path + location.search)
          router[method](path as '/', options);
        if (switches) startSwitch(other);
      };
    const prefetch: (href: Href, options?: Options) => void = (href) =>
      router.prefetch(pathOf(href) as '/');
    return { ...router, push: go('push'), replace: go('replace'), prefetch };
  }, [router, current]);
}

type Props = Omit<ComponentProps<typeof OurLink>, 'href' | 'locale'> & {
  href: Href;
  locale?: string;
};

export function Link({ href, locale, ...props }: Props): ReactNode {
  const [router, current] = [useRouter(), useLocale()];
  if (!locale || locale === current) return <OurLink href={pathOf(href) as '/'} {...props} />;

  const { replace, scroll, onClick, ...rest } = props;
  const forAnchor = Object.entries(rest).filter(([name]) => !/^(prefetch|onNavigate)$/.test(name));
  return (
    <a
      href={withBasePath(getPathname({ href, locale }))}
      hrefLang={locale}
      {...Object.fromEntries(forAnchor)}
      onClick={(event) => {
        onClick?.(event);
        const opensElsewhere = event.metaKey || event.ctrlKey || event.shiftKey || rest.target;
        if (event.defaultPrevented || opensElsewhere) return;
        event.preventDefault();
        router[replace ? 'replace' : 'push'](href, { locale, scroll });
      }}
    />
  );
}
