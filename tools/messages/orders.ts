import type { Order } from '../../i18n/runtime/messages/compile/for-browser';
import type { Analysis, RouteNeeds } from './analyse';
import { moduleIdOf, toLists } from './swap-hook';

/**
 * What `withMessages` is given. In `dev` each module has the hook with every extra, and gets whole
 * namespaces, so that an edit of a component seldom changes its page.
 */
export function ordersOf(route: RouteNeeds, analysis: Analysis, isDev = false) {
  const orders = Object.entries(toLists(route.wanted)).map(([ns, keys]): [string, Order] => {
    const forI18next = isDev || route.whyI18next ? true : undefined;
    if (isDev || route.whyWhole.has(ns)) return [ns, { forI18next }];
    const files = route.modules.filter((file) => analysis.modules.get(file)!.wanted.has(ns));
    return [
      ns,
      { keys, modules: files.flatMap((it) => moduleIdOf(it, analysis) ?? []), forI18next },
    ];
  });
  return Object.fromEntries(orders);
}
