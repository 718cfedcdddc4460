import { AppRouterContext } from 'next/dist/shared/lib/app-router-context.shared-runtime';
import {
  PathnameContext,
  SearchParamsContext,
} from 'next/dist/shared/lib/hooks-client-context.shared-runtime';
import type { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';

export type Router = ReturnType<typeof useRouter>;

const METHODS = ['back', 'forward', 'prefetch', 'push', 'refresh', 'replace'];

/** For unit tests. Next's hooks read these contexts, and it exports no provider for them. */
export function TestRouter(props: { url: string; router?: Partial<Router>; children: ReactNode }) {
  const [{ pathname, searchParams }] = useState(() => new URL(props.url, 'http://localhost'));
  const [router] = useState(() => {
    const idle = Object.fromEntries(METHODS.map((name) => [name, () => {}]));
    return { ...idle, ...props.router } as Router;
  });
  return (
    <AppRouterContext value={router}>
      <PathnameContext value={pathname}>
        <SearchParamsContext value={searchParams}>{props.children}</SearchParamsContext>
      </PathnameContext>
    </AppRouterContext>
  );
}
