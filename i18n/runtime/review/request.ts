import 'server-only';
import { cookies } from 'next/headers';
import type { WrittenCatalog } from '../messages/load';
import { VIEW_COOKIE, type View } from './marks';
import { applyView } from './view';

// An edit to a catalog, or to the keys that browser code uses, makes `dev` run this module again.
import '#site/browser-keys';
import '../messages/files';
const loadedAt = Math.round(performance.timeOrigin + performance.now());

export async function getView(): Promise<View | undefined> {
  const view = (await cookies()).get(VIEW_COOKIE)?.value;
  return view === 'text' || view === 'keys' ? view : undefined;
}

export const inCurrentView = async (catalog: WrittenCatalog, ns: string): Promise<WrittenCatalog> =>
  applyView(catalog, ns, await getView());

/** Changes with the view and with each edit, so that on-demand catalogs load again. */
export async function getRevision(): Promise<string> {
  const edit = process.env.NODE_ENV === 'development' ? loadedAt : 'review';
  return [process.env.I18N_REVISION, edit, await getView()].filter(Boolean).join('.');
}
