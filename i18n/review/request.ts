import 'server-only';
import { cookies } from 'next/headers';
import { VIEW_COOKIE, type View } from './marks';

// An edit to any catalog makes the dev server run this module again.
import '../catalog/load';
const loadedAt = Math.round(performance.timeOrigin + performance.now());

export async function getView(): Promise<View | undefined> {
  const view = (await cookies()).get(VIEW_COOKIE)?.value;
  return view === 'text' || view === 'keys' ? view : undefined;
}

/** Changes with the view and with each edit, so that on-demand catalogs load again. */
export async function getRevision(): Promise<string> {
  const edit = process.env.NODE_ENV === 'development' ? loadedAt : 'review';
  return [process.env.I18N_REVISION, edit, await getView()].filter(Boolean).join('.');
}
