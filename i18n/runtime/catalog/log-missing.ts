import { mapStrings, type Messages } from './messages';

// Server components, client components and route handlers each load this module.
const shared = globalThis as { loggedFallbacks?: Set<string> };

/** In `dev`: names each string that falls back, once. */
export function logMissing(locale: string, ns: string, missing: Messages): void {
  const logged = (shared.loggedFallbacks ??= new Set());
  const file = `i18n/locales/${locale}/${ns}.json`;
  const keys: string[] = [];
  mapStrings(missing, (_, path) => {
    const key = path.join('.');
    if (!logged.has(file + key)) keys.push(key);
    logged.add(file + key);
    return undefined;
  });
  if (keys.length) console.warn(`${file}  Not translated, so falling back: ${keys.join(', ')}`);
}
