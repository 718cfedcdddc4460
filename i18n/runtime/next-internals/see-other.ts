import type { Route } from 'next';
import { redirect } from 'next/navigation';

/** `redirect` for a page that answers a POST. With its own 307, a browser would post the form again. */
export function seeOther(href: Route): never {
  try {
    redirect(href);
  } catch (error) {
    const { digest } = error as { digest: string };
    throw Object.assign(error as Error, { digest: digest.replace(/;307;$/, ';303;') });
  }
}
