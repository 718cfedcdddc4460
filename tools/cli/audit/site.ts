import { domainOf, linkTo, localeOnHost, splitUrl } from '../../../i18n/runtime/routing/addresses';
import type { Addressing } from '../../../i18n/runtime/routing/addresses';
import { encodePath, withoutLastSlash } from '../../../i18n/runtime/routing/encode';
import { mainOrigin } from '../../../i18n/runtime/routing/origin';
import { isFixed } from '../../../i18n/runtime/routing/patterns';
import { tableOf, type Route } from '../../../i18n/runtime/routing/routes';
import type { Config } from '../../config/schema';

const LOOPBACK = /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/;

/** The running site: where each page is in each language, and which page an address is. */
export class RunningSite {
  /** The only origins that are opened. */
  readonly origins: string[];
  /** What the site calls itself in its links. A test server answers for these. */
  readonly aliases = new Set([mainOrigin()]);
  private readonly addressing: Addressing;

  /** `home` is the front page, with no slash at its end. */
  constructor(
    readonly home: string,
    readonly config: Config,
    private readonly routes: Route[],
  ) {
    const { origin, hostname } = new URL(home);
    // From a test server, a language's own domain is another copy of the site.
    const locales = Object.entries(config.locales).map(([tag, it]) => [
      tag,
      LOOPBACK.test(hostname) ? { ...it, origin: undefined } : it,
    ]);
    const basePath = home.slice(origin.length);
    this.addressing = { ...config, locales: Object.fromEntries(locales), basePath };
    const domains = Object.keys(config.locales).map((it) => domainOf(this.addressing, it));
    this.origins = [origin, ...domains.filter((it) => it !== undefined)];
  }

  fixedPages(): string[] {
    const pages = this.routes.filter((it) => it.kind === 'page' && isFixed(it.pattern));
    return pages.map(({ pattern }) => encodePath(pattern));
  }

  /** A page's language URL, or with no locale its clean one. */
  urlOf(path: string, locale?: string): string {
    const hasOwn = locale && this.config.languageUrls;
    const address = hasOwn ? linkTo(this.addressing, path, locale) : path;
    return new URL(((hasOwn && this.domainHomeOf(locale)) || this.home) + address).href;
  }

  /** A link on the server that is audited, or nothing if it leads to another site. */
  here = (link: string): string | undefined => {
    const { origin, pathname, search } = new URL(link);
    if (this.origins.includes(origin)) return origin + pathname + search;
    return this.aliases.has(origin) ? this.origins[0] + pathname + search : undefined;
  };

  /** The page that a link leads to, and the language if the link names one. */
  pageAt(link: string): { path: string; locale?: string } | undefined {
    const [url, { basePath }] = [this.here(link), this.addressing];
    if (!url || !`${new URL(url).pathname}/`.startsWith(`${basePath}/`)) return;
    const { host, pathname } = new URL(url);
    const address = withoutLastSlash(pathname.slice(basePath.length) || '/');
    const page = splitUrl(this.addressing, address, localeOnHost(this.addressing, host, address));
    const route = tableOf(this.routes).find(page.path)?.route;
    const isPage = route
      ? route.kind === 'page' && !route.outside
      : !/\.\w+$|^\/api\//.test(page.path);
    return isPage ? page : undefined;
  }

  private domainHomeOf(locale: string): string | undefined {
    const domain = domainOf(this.addressing, locale);
    return domain && domain + this.addressing.basePath;
  }
}
