import { auth } from './auth';
import { createProxy } from './i18n/proxy';

export const config = { matcher: '/((?!_next/static|_next/image).*)' };

export const proxy = createProxy(async ({ headers }, { path, redirect }) => {
  if (path !== '/account' && !path.startsWith('/account/')) return;
  if (!(await auth.api.getSession({ headers }))) return redirect('/login');
});
