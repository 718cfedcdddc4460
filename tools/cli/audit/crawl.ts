import type { Browser } from '@playwright/test';
import type { Fault } from '../../browse/faults';
import { SearchLinks } from '../../browse/search-links';
import { kindOf, readSitemap } from '../../browse/sitemap';
import type { Project } from '../store/project';
import { hasFailed } from './compare';
import { createJudge } from './judge';
import type { RunningSite } from './site';
import { Visitor, type Visit } from './visit';

// Finds the pages, and opens each in every language.

const PAGES_AT_ONCE = 3;
/** A link that ends the session which the cookie has given. */
const SIGNS_OUT = /(log|sign)[-_]?(out|off)/i;

export interface Audited {
  path: string;
  /** The source language's comes first. */
  visits: { visit: Visit; faults: Fault[] }[];
}

export interface CrawlOptions {
  locales: string[];
  limit: number;
  cookie?: string;
  onPage(page: Audited, known: number): void;
}

/** The pages to come. Each kind has its turn, so that a thousand articles do not use up the limit. */
class Queue {
  readonly known = new Set<string>();
  private readonly waiting: string[][] = [];
  private readonly counts = new Map<string, number>();

  add(path: string | undefined): void {
    if (!path || this.known.has(path) || SIGNS_OUT.test(path)) return;
    const turn = this.counts.get(kindOf(path)) ?? 0;
    this.counts.set(kindOf(path), turn + 1);
    this.known.add(path);
    (this.waiting[turn] ??= []).push(path);
  }

  next = (): string | undefined => this.waiting.find((it) => it.length)?.shift();
}

/** Gives the pages that did not open in any language, and how many were left for the limit. */
export async function crawl(
  project: Project,
  site: RunningSite,
  browser: Browser,
  options: CrawlOptions,
) {
  const visitorOf = (locale: string) => Visitor.create(browser, site, locale, options.cookie);
  const first = await visitorOf(project.source);
  const others = await Promise.all(options.locales.map(visitorOf));

  const sitemap = await readSitemap(site.home);
  const { canonical } = await new SearchLinks((it) => it).answerOf(site.urlOf('/', project.source));
  for (const url of [canonical, sitemap[0]?.url]) if (url) site.aliases.add(new URL(url).origin);
  const links = new SearchLinks(site.here);
  const judge = createJudge(project, site, links, options.locales);

  const pathInSource = (url: string) => {
    const page = site.pageAt(url);
    return (page?.locale ?? project.source) === project.source ? page?.path : undefined;
  };
  const listed = new Set(sitemap.map(({ url }) => pathInSource(url)));
  const queue = new Queue();
  for (const path of ['/', ...site.fixedPages(), ...listed]) queue.add(path);
  const [unopened, finals] = [[] as Visit[], new Set<string>()];

  async function audit(path: string): Promise<void> {
    const own = await first.open(site.urlOf(path, project.source));
    // Every language URL may fail, and the source language's with them.
    const source =
      hasFailed(own) && own.url !== site.urlOf(path) ? await first.open(site.urlOf(path)) : own;
    if (hasFailed(source)) return void unopened.push(own);
    for (const { url, isForm } of source.seen!.look.links)
      if (!isForm) queue.add(pathInSource(url));
    // Many pages may redirect to one, such as the sign-in.
    const final = pathInSource(source.finalUrl) ?? path;
    if (final !== path && (queue.known.has(final) || finals.has(final))) return;
    finals.add(final);

    const visits = [{ visit: own, faults: await judge(own, source, listed.has(path)) }];
    for (const visitor of others) {
      const visit = await visitor.open(site.urlOf(path, visitor.locale));
      visits.push({ visit, faults: await judge(visit, source, listed.has(path)) });
    }
    options.onPage({ path, visits }, Math.min(queue.known.size, options.limit));
  }

  const running = new Set<Promise<void>>();
  let started = 0;
  for (;;) {
    const path = started < options.limit && running.size < PAGES_AT_ONCE && queue.next();
    if (path) {
      started++;
      const work: Promise<void> = audit(path).finally(() => running.delete(work));
      running.add(work);
    } else if (running.size) await Promise.race(running);
    else return { unopened, overLimit: queue.known.size - started };
  }
}
