'use client';

import { useMemo, type ComponentProps, type ReactNode } from 'react';
import { useLocale } from '../client/contexts';
import { Link as OurLink, useLocalizedPath, useRouter as useOurRouter } from '../client/navigation';
import { startSwitch } from '../client/switch/load-switch';
import { findLocale } from '../site/settings';
import { addressBar, withBasePath } from '../site/urls';
import { pathOf, prefixed, type Href } from './href';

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
    const prefetch = (href: Href, { locale = current, ...options }: Options = {}) => {
      const path = locale === current ? pathOf(href) : prefixed({ href, locale });
      router.prefetch(path as '/', options as never);
    };
    return { ...router, push: go('push'), replace: go('replace'), prefetch };
  }, [router, current]);
}

type Props = Omit<ComponentProps<typeof OurLink>, 'href' | 'locale'> & {
  href: Href;
  locale?: string;
};

export function Link({ locale, ...props }: Props): ReactNode {
  const current = useLocale();
  if (locale && locale !== current) return <SwitchLink {...props} locale={locale} />;
  return <OurLink {...props} href={pathOf(props.href) as '/'} />;
}

function SwitchLink({ href, locale, ...props }: Props & { locale: string }): ReactNode {
  const [router, linkTo] = [useRouter(), useLocalizedPath()];
  const { replace, scroll, onClick, ...rest } = props;
  const forAnchor = Object.entries(rest).filter(([name]) => !/^(prefetch|onNavigate)$/.test(name));
  return (
    <a
      href={withBasePath(linkTo(prefixed({ href, locale })))}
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
