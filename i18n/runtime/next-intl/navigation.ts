import { permanentRedirect, redirect } from 'next/navigation';
import { getPathname, type Href } from './href';
import { Link, usePathname, useRouter } from './link';

type Redirect = (to: { href: Href; locale: string }, type?: 'push' | 'replace') => never;

const navigation = {
  Link,
  usePathname,
  useRouter,
  getPathname,
  redirect: ((to, type) => redirect(getPathname(to) as never, type)) as Redirect,
  permanentRedirect: ((to, type) => permanentRedirect(getPathname(to) as never, type)) as Redirect,
};

/** The routing that it is given is in the config. */
export const createNavigation: (routing?: object) => typeof navigation = () => navigation;
