import { useRouter } from 'next/navigation';
import { use, useEffect, useRef, type ReactNode } from 'react';
import { LocaleContext } from '../contexts';
import { tab } from '../tab';

const never = new Promise(() => {});

/**
 * The plugin puts this around each page. Next keeps the layout from page to page, so a page may arrive
 * in another language than the layout has. It is then held back until both have been rendered again.
 */
export function SameLanguage(props: { rendered: string; children: ReactNode }): ReactNode {
  const layout = use(LocaleContext)?.rendered ?? props.rendered;
  const router = useRouter();
  // With Cache Components, Next keeps earlier pages hidden. Those may stay as they were.
  const shown = useRef<object>(null);
  useEffect(() => void (shown.current = props));

  /* eslint-disable react-hooks/refs, react-hooks/immutability -- no effect runs for what is held back */
  if (layout !== props.rendered && shown.current !== props) {
    clearTimeout(tab.refresh);
    tab.refresh = setTimeout(router.refresh);
    use(never);
  }
  /* eslint-enable react-hooks/refs, react-hooks/immutability */
  return props.children;
}
