import 'server-only';
import { browserPart, type Order } from '../messages/compile/for-browser';
import type { WrittenCatalog } from '../messages/load';
import type { Catalog } from '../messages/tree';
import type { Locale } from '../site/settings';
import { requestCatalog } from './create-translation';

/** Each is made once, and again when its catalog has changed. */
const parts = new WeakMap<WrittenCatalog, WeakMap<Order, Catalog>>();

/** What a page sends to the browser, by namespace. */
export async function partsFor(locale: Locale, orders: Record<string, Order>) {
  const catalogs: Record<string, Catalog> = {};
  const loads = Object.keys(orders).map((ns) => requestCatalog(locale, ns));
  const loaded = await Promise.all(loads);
  for (const [at, [ns, order]] of Object.entries(orders).entries()) {
    const written = loaded[at]!;
    const known = parts.get(written) ?? new WeakMap<Order, Catalog>();
    if (!known.has(order))
      parts.set(written, known.set(order, browserPart(written, locale, ns, order)));
    catalogs[ns] = known.get(order)!;
  }
  return catalogs;
}
