export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME === 'nodejs' && process.env.I18N_PRERENDERED !== '1')
    (await import('./i18n/routing/cache-headers')).keepErrorsPrivate();
}
