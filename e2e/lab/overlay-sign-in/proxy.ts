import { NextResponse } from 'next/server';
import { auth } from './auth';
import { createProxy } from './i18n/proxy';
import { BASE_PATH } from './i18n/urls';

export const config = { matcher: ['/', '/((?!_next/static|_next/image).*)'] };

const GUARDED = /^\/(account(\/|$)|api\/private\/|u$)/;

export const proxy = createProxy(async ({ headers, url }, { path, redirect }) => {
  if (path === '/' && headers.has('x-member'))
    return NextResponse.rewrite(new URL(`${BASE_PATH}/dashboard`, url));
  if (headers.has('x-closed'))
    return NextResponse.rewrite(new URL(`${BASE_PATH}/dashboard`, url), { status: 503 });
  if (path === '/' && headers.has('x-stranger')) return redirect('/login');
  if (path.startsWith('/api/team/') && !headers.has('x-team-key')) return redirect('/login');
  if (GUARDED.test(path) && !(await auth.api.getSession({ headers }))) return redirect('/login');
});
