import { keepErrorsPrivate } from './i18n/routing/cache-headers';

export function register(): void {
  if (process.env.I18N_PRERENDERED !== '1') keepErrorsPrivate();
}
