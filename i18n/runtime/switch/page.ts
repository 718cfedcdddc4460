import type { useRouter } from 'next/navigation';
import type { LocaleState } from '../site/types';
import { addressBar } from '../site/urls';
import { readChoice, type Choice } from './cookie';

/** The page that shows. The provider keeps this current. */
export const page = {} as {
  /** What the server rendered. All else is held against this. */
  state: LocaleState;
  router: ReturnType<typeof useRouter>;
  /** Calls back once React has shown all that is on its way. */
  whenShown(callback: () => void): void;
};

/** Whether the server would render this address in another way by now. */
export function isOutdated(): boolean {
  const { urlLocale, saved = null } = page.state;
  // Under app/[locale]/, Next itself renders the root layout again for another language URL.
  if (process.env.I18N_PRERENDERED !== '1' && addressBar().locale !== urlLocale) return true;
  return !urlLocale && readChoice() !== saved;
}

export function isIn(choice: Choice): boolean {
  const { locale, urlLocale } = page.state;
  return (
    !isOutdated() &&
    (choice ? locale === choice : !urlLocale) &&
    Boolean(urlLocale || readChoice() === choice)
  );
}

/** As JSON: this page's path in each language, if they differ. `pageMetadata` leaves it. */
export const translatedSlugs = (): string =>
  document.querySelector<HTMLMetaElement>('[name=language-paths]')?.content ?? '{}';
