import type { FormatInterceptor } from '../formats/intl';
import type { OwnMatcher, OwnRewrite } from '../next-internals/rules';
import type { Route } from '../routing/routes';
import type { Locale } from '../site/settings';
import type { Format } from '../messages/types';

// All that the runtime takes from the site, with its types. `withI18n` and the presets for tests lead each
// `#site/…` import to the site's own file. This one is loaded only where neither has run.

function unlinked(): never {
  throw new Error(
    "Parlance is not linked to this site. Wrap the config of next.config in withI18n, and see that no second next.config file is in its way. For Vitest, Jest or Storybook, see the manual's recipes.",
  );
}

type Detector = () => Promise<Locale | undefined>;
type SwitchAction = (choice: Locale | null, options?: { stay?: boolean }) => Promise<void>;

// #site/config is i18n/config.json. A browser gets only the fields that it reads.
export default unlinked();

// #site/formats is i18n/formats.ts.
export const defineFormats: (locale: string) => Format = unlinked();
export const createFormat: (locale: string, intercept?: FormatInterceptor) => Format = unlinked();

// #site/detect is i18n/detect.ts.
export const detectors: Detector[] = unlinked();
export const fromUrl: Detector = unlinked();
export const fromCookie: Detector = unlinked();

// #site/request is i18n/request.ts, in an app from next-intl. Any other has next-intl/request-config.ts.

// #site/action is actions/switch-locale.ts.
export const switchLocaleAction: SwitchAction = unlinked();

// #site/catalogs is generated: the source language's namespaces, and each language's files as JSON.
export const namespaces: string[] = unlinked();
export const catalogs: Record<string, () => Promise<{ default: Record<string, () => string> }>> =
  unlinked();
/** Where a language lacks a plural's form, i18next 26 asks the next language, and 27 takes `_other`. */
export const triesOther: boolean = unlinked();

// #site/browser-keys is generated: by namespace, selectors for the keys that browser code can use.
export const browserKeys: Record<string, string[]> = unlinked();

// #site/routing is generated, for the proxy.
export const routes: Route[] = unlinked();
export const rewrites: OwnRewrite[] = unlinked();
export const ownMatcher: OwnMatcher | null = unlinked();
