import type { Route } from 'next';
import type { Locale } from './settings';

/** Next knows `/about` only as `/[locale]/about` there, and would take any `/word` for a language. */
type InLocaleFolder<T extends string> =
  `/_${T}` extends Route<`/_${T}`>
    ? T
    : T extends `/${Locale | 'api'}${'' | `/${string}`}`
      ? Route<T>
      : never;

/** A path of this site, or a URL. With Next's `typedRoutes` it must have a page, and else it is any string. */
export type Href<T extends string = string> = I18nSite extends { prerendered: true }
  ? `/${'' | `?${string}` | `#${string}`}` | Route<never> | InLocaleFolder<T>
  : Route<T>;

/** A switch that an action has asked for, and that the browser must finish. */
export interface AskedSwitch {
  choice: Locale | null;
  /** When it was asked for, so that Back to that page does not repeat it. */
  at: number;
}

/** What the server decided for this page. */
export interface LocaleState {
  locale: Locale;
  /** Set on a language URL. */
  urlLocale?: Locale;
  /** `SITE_URL`, on a site where some language has a domain of its own. */
  mainOrigin?: string;
  /** The same for all that was rendered for one language and one kind of URL. */
  rendered?: string;
  /** The choice that the server found in the cookie. */
  saved?: Locale;
  /** Names the bundled catalogs, for the ones that load on demand. */
  revision?: string;
  /** Whether a live source may have newer text than the bundle. */
  live?: boolean;
  asked?: AskedSwitch;
}
