import type { useRouter } from 'next/navigation';
import { findLocale, LANGUAGE_COOKIE, type Locale } from '../../site/settings';
import type { LocaleState } from '../../site/types';
import { addressBar } from '../../site/urls';

/** `null` is "the browser's language". */
export type Choice = Locale | null;

export const readChoice = (): Choice =>
  findLocale(`; ${document.cookie}`.split(`; ${LANGUAGE_COOKIE}=`)[1]?.split(';')[0]) ?? null;

/** The page that shows. The provider keeps this current. */
export const page = {} as {
  /** What the server rendered. All else is compared with this. */
  state: LocaleState;
  router: ReturnType<typeof useRouter>;
  /** Calls back once React has shown all that is on its way. */
  whenShown(callback: () => void): void;
};

/** Whether the server would render this address in another way by now. */
export function isOutdated(): boolean {
  const { locale, urlLocale, saved = null } = page.state;
  // A prebuilt page does not know whether it was chosen or guessed.
  if (process.env.I18N_CLEAN_URLS === 'prebuilt') return (readChoice() ?? locale) !== locale;
  // Under app/[locale]/, Next itself renders the root layout again for another language URL.
  if (process.env.I18N_PRERENDERED !== '1' && addressBar().locale !== urlLocale) return true;
  return !urlLocale && readChoice() !== saved;
}

/** As JSON: this page's path in each language, if they differ. `pageMetadata` leaves it. */
export const translatedSlugs = (): string =>
  document.querySelector<HTMLMetaElement>('[name=language-paths]')?.content ?? '{}';
