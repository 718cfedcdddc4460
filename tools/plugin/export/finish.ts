import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { linkTo, splitPrefix, withPrefix } from '../../../i18n/runtime/routing/addresses';
import { decodePath, encodePath } from '../../../i18n/runtime/routing/encode';
import { tableOf } from '../../../i18n/runtime/routing/routes';
import { NOT_FOUND_FOLDER } from '../../source/app-folder';
import { writeTree } from '../../files/tree';
import { filesBelow } from '../../files/paths';
import { addressingOf, namesOf, type Site } from '../site';
import { chooserPage, forwardingPage } from './small-pages';

// Next has written each page under its route. This does in files what the router does on a server.

interface Page {
  locale: string;
  /** Where Next has written it. */
  written: string;
  /** The route's own path, decoded. */
  route: string;
  html: string;
}

/** A file server decodes every escape, `%26` too. Only a slash cannot be part of a name. */
const asFileName = (url: string) =>
  decodePath(url).replace(/%(?!2f|5c|25)[2-4][\da-f]/gi, decodeURIComponent);

const unescapeHtml = (text: string) =>
  text
    .replaceAll('&quot;', '"')
    .replaceAll('&#x27;', "'")
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&');

class Export {
  constructor(
    private readonly site: Site,
    private readonly out: string,
  ) {}

  /** `/sv/butik/7`, decoded. */
  addressOf(locale: string, route: string): string {
    return asFileName(linkTo(addressingOf(this.site), encodePath(route), locale));
  }

  hrefOf(address: string): string {
    const slash = this.site.trailingSlash && address !== '/' ? '/' : '';
    return this.site.basePath + encodePath(address) + slash;
  }

  fileOf(address: string): string {
    return this.site.trailingSlash || address === '/'
      ? path.posix.join('.', address, 'index.html')
      : `.${address}.html`;
  }

  pages(): Page[] {
    const table = tableOf(this.site.routes);
    return filesBelow(this.out).flatMap((file) => {
      const [locale = '', ...rest] = file.replace(/(\/index)?\.html$/, '').split('/');
      const route = asFileName(`/${rest.join('/')}`);
      const isPage = file.endsWith('.html') && table.find(encodePath(route))?.route.kind === 'page';
      if (!isPage || !this.site.tags.includes(locale)) return [];
      const written = `/${[locale, ...rest].join('/')}`;
      return { locale, written, route, html: fs.readFileSync(path.join(this.out, file), 'utf8') };
    });
  }

  /** A page's files: its HTML, and what a client navigation fetches. */
  private filesOf(address: string): string[] {
    const folder = path.join(this.out, address);
    const inside = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
    const own = inside
      .filter((name) => /^(index\.(html|txt)$|__next\.)/.test(name))
      .map((name) => `/${name}`);
    return [...own, ...['.html', '.txt'].filter((ending) => fs.existsSync(folder + ending))];
  }

  /** In two steps, since one page may move to where another has been. */
  move(moves: [from: string, to: string][]): void {
    const parked = moves.flatMap(([from, to]) =>
      this.filesOf(from).map((rest) => {
        const file = path.join(this.out, from) + rest;
        fs.renameSync(file, `${file}.moving`);
        const name = to === '/' && rest[0] === '.' ? '/index' : to;
        return [`${file}.moving`, path.join(this.out, name) + rest] as const;
      }),
    );
    for (const [file, target] of parked) {
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.renameSync(file, target);
    }
  }

  /** A file of public/ stays as it is. */
  addIfFree(address: string, html: string): void {
    const file = this.fileOf(address);
    if (!fs.existsSync(path.join(this.out, file))) writeTree(this.out, { [file]: html });
  }
}

/** A page's route in each language. `pageMetadata` has left word of the slugs that differ. */
function routesOf({ route, html }: Page, tags: string[]): [locale: string, route: string][] {
  const hint = /<meta name="language-paths" content="([^"]*)"/.exec(html)?.[1];
  const others: Record<string, string> = hint ? JSON.parse(unescapeHtml(hint)) : {};
  return tags.map((tag) => [tag, asFileName(others[tag] ?? route)]);
}

/** What a server would redirect to a page: its tag in place of its prefix, its route for its address. */
function otherAddresses(site: Site, files: Export, tag: string, route: string): string[] {
  const address = files.addressOf(tag, route);
  const paths = [route, splitPrefix(addressingOf(site), address).address];
  const prefixed = namesOf(site, [tag]).flatMap((name) =>
    paths.map((it) => withPrefix(`/${name}`, it)),
  );
  return [...prefixed, address];
}

/** The links for search engines. The clean URL is its page's `x-default`. */
function searchLinksOf({ html }: Page): string {
  const alternates = html.match(/<link rel="alternate" hrefLang=[^>]*>/g) ?? [];
  const canonical = alternates
    .find((link) => link.includes('"x-default"'))
    ?.replace(/rel=.*"x-default"/, 'rel="canonical"');
  return (canonical ?? '<meta name="robots" content="noindex"/>') + alternates.join('');
}

function addNotFoundPages(site: Site, files: Export, out: string, script: string): void {
  const addresses = Object.fromEntries(
    site.tags.map((tag) => [tag, `${site.basePath}/${tag}/404.html`]),
  );
  for (const tag of site.tags) {
    fs.mkdirSync(path.join(out, tag), { recursive: true });
    fs.renameSync(
      path.join(out, files.fileOf(`/${NOT_FOUND_FOLDER}/${tag}`)),
      path.join(out, tag, '404.html'),
    );
  }
  for (const name of [
    NOT_FOUND_FOLDER,
    '404',
    '_not-found',
    '_not-found.html',
    '_not-found.txt',
    'api/sitemap',
  ])
    fs.rmSync(path.join(out, name), { recursive: true, force: true });
  const head = '<meta name="robots" content="noindex"/>';
  writeTree(out, {
    '404.html': chooserPage(site, script, { addresses, notFoundIn: site.basePath }, head),
  });
}

/** `picker` is the bundle of pick-language.ts. */
export function finishExport(site: Site, out: string, picker: string): void {
  const files = new Export(site, out);
  const scriptFile = `_next/static/pick-language-${createHash('sha256').update(picker).digest('hex').slice(0, 10)}.js`;
  const script = `${site.basePath}/${scriptFile}`;
  // Without the second, GitHub Pages leaves _next/ out.
  writeTree(out, { [scriptFile]: picker, '.nojekyll': '' });

  const pages = files.pages();
  const existing = new Set(pages.map(({ locale, route }) => `${locale} ${route}`));
  const moves = pages.map(({ locale, written, route }): [string, string] => [
    written,
    files.addressOf(locale, route),
  ]);
  files.move(moves.filter(([from, to]) => from !== to));

  for (const page of pages) {
    const versions = routesOf(page, site.tags).filter(([tag, route]) =>
      existing.has(`${tag} ${route}`),
    );
    const hrefs = new Map(
      versions.map(([tag, route]) => [tag, files.hrefOf(files.addressOf(tag, route))]),
    );
    // A language that lacks the page leads to one that has it.
    const otherwise = hrefs.get(site.config.fallback) ?? hrefs.get(page.locale)!;
    const addresses = Object.fromEntries(
      site.tags.map((tag) => [tag, hrefs.get(tag) ?? otherwise]),
    );
    files.addIfFree(page.route, chooserPage(site, script, { addresses }, searchLinksOf(page)));
    for (const [tag, href] of hrefs) {
      for (const address of otherAddresses(site, files, tag, page.route))
        files.addIfFree(address, forwardingPage(tag, href));
    }
  }
  addNotFoundPages(site, files, out, script);
}
