import { permanentRedirect, redirect } from 'next/navigation';
import { addressFrom, getPathname, type Target } from './href';
import { Link, usePathname, useRouter } from './link';

type Redirect = (to: Target, ...type: [('push' | 'replace')?]) => never;

const navigation = {
  Link,
  usePathname,
  useRouter,
  getPathname,
  redirect: ((to, ...type) => redirect(addressFrom(to, undefined) as never, ...type)) as Redirect,
  permanentRedirect: ((to, ...type) =>
    permanentRedirect(addressFrom(to, undefined) as never, ...type)) as Redirect,
};

/** The routing that it is given is in the config. */
export const createNavigation: (routing?: object) => typeof navigation = () => navigation;
