import { NextResponse } from 'next/server';

// It turns everyone away, and relies on its matcher to say where.
export function middleware(request) {
  if (request.nextUrl.pathname.startsWith('/dashboard'))
    return NextResponse.redirect(new URL('/login', request.url));
  return new Response('Closed', { status: 403 });
}

export const config = { matcher: ['/dashboard/:path*', '/closed'] };
