export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME === 'nodejs')
    (await import('./i18n/routing/cache-headers')).keepErrorsPrivate();
}
