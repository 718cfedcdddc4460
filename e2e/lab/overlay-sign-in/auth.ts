import { betterAuth } from 'better-auth';
import { memoryAdapter } from 'better-auth/adapters/memory';
import { nextCookies } from 'better-auth/next-js';

// The proxy and the pages each load this module.
const tables = (globalThis.tables ??= { user: [], session: [], account: [], verification: [] });

export const auth = betterAuth({
  baseURL: 'http://site.test',
  secret: 'a secret that only this test site has, long enough',
  database: memoryAdapter(tables),
  emailAndPassword: { enabled: true },
  user: { additionalFields: { language: { type: 'string', required: false } } },
  plugins: [nextCookies()],
});
