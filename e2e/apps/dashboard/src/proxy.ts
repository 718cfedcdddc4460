import NextAuth from 'next-auth';

const { auth } = NextAuth({
  providers: [],
  secret: 'a secret that only this test app has',
  trustHost: true,
  pages: { signIn: '/login' },
  callbacks: {
    authorized: ({ auth, request }) =>
      !request.nextUrl.pathname.startsWith('/dashboard') || Boolean(auth?.user),
  },
});

export default auth;
export const config = { matcher: ['/((?!api|_next/static|_next/image|.*\\.png$).*)'] };
