import fs from 'node:fs';
import path from 'node:path';
import { readRoutes } from '../../plugin/route-table';
import { readAppFolder } from '../../source/app-folder';
import { crawl, type Audited } from '../audit/crawl';
import { acceptedId, findingsFile, reportFolder, type Finding } from '../audit/findings';
import { reportHtml, type ReportPage } from '../audit/report';
import { RunningSite } from '../audit/site';
import { launchBrowser, startSite } from '../audit/start';
import { resolveLocale, siteRootOf, type Project } from '../store/project';
import { readRecords } from '../store/state';
import { groupBy } from '../store/units';

export interface AuditOptions {
  locale?: string;
  limit: number;
  cookie?: string;
  strict?: boolean;
  json?: boolean;
}

/** Of each rule, so that the summary fits a screen. */
const MOST_LINES = 3;

async function homeAt(typed: string): Promise<string> {
  const url = URL.canParse(typed) ? new URL(typed) : undefined;
  if (!url?.protocol.startsWith('http'))
    throw new Error(`"${typed}" is no address. Give one such as http://localhost:3000, or none.`);
  await fetch(url, { redirect: 'manual', signal: AbortSignal.timeout(30_000) }).catch(() => {
    throw new Error(`${url.origin} does not answer. Start the site, or leave the address out.`);
  });
  return url.origin + url.pathname.replace(/\/$/, '');
}

function localesOf(project: Project, typed: string | undefined): string[] {
  const named = typed?.split(',').map((it) => resolveLocale(project, it.trim()));
  return (named ?? project.targets).filter((it) => it !== project.source);
}

/** One line for a finding, however many pages and languages have it. */
function summaryOf(findings: Finding[]): string[] {
  const bySeverity = findings.toSorted((a, b) => a.severity.localeCompare(b.severity));
  return [...groupBy(bySeverity, ({ rule }) => rule)].flatMap(([rule, ofRule]) => {
    const groups = [...groupBy(ofRule, ({ message }) => message).values()];
    const lines = groups.slice(0, MOST_LINES).map(([first, ...rest]) => {
      const where = new URL(first!.url).pathname + (rest.length ? ` and ${rest.length} more` : '');
      return `${first!.severity.padEnd(8)}${rule.padEnd(13)}${first!.locale}  ${where}  ${first!.message}`;
    });
    const more = groups.length - lines.length;
    return more ? [...lines, `${''.padEnd(21)}and ${more} more`] : lines;
  });
}

/** Saves a page's pictures, and gives what the report needs of it. */
function pageOfReport(project: Project, page: Audited, number: number, options: AuditOptions) {
  const { accepted } = readRecords(project.dir);
  const columns = page.visits.map(({ visit: { locale, url, seen }, faults }) => {
    const picture = seen && `${number}-${locale}.jpg`;
    if (picture) fs.writeFileSync(path.join(reportFolder(project), picture), seen.picture);
    const once = new Map(faults.map((it) => [it.message, it])).values();
    const findings = [...once]
      .map((it): Finding => ({
        ...it,
        severity: options.strict ? 'error' : it.severity,
        locale,
        url,
      }))
      .filter((it) => !accepted.has(acceptedId(it)));
    const isAsked =
      !options.locale || locale !== project.source || options.locale.split(',').includes(locale);
    return { locale, url, picture, findings: isAsked ? findings : [] };
  });
  return { path: page.path, columns };
}

async function auditPages(project: Project, url: string | undefined, options: AuditOptions) {
  const [root, config] = [siteRootOf(project), project.config!];
  const [locales, app] = [localesOf(project, options.locale), readAppFolder(root)];
  const given = url && (await homeAt(url));
  const browser = await launchBrowser(root);
  let server: { home: string; stop?(): Promise<void> } | undefined;
  try {
    server = given ? { home: given } : await startSite(root, config, app.prerendered);
    fs.rmSync(reportFolder(project), { recursive: true, force: true });
    fs.mkdirSync(reportFolder(project));
    const pages: ReportPage[] = [];
    function onPage(page: Audited, known: number): void {
      pages.push(pageOfReport(project, page, pages.length, options));
      console.error(`${pages.length}/${known}  ${page.path}`);
    }
    const site = new RunningSite(server.home, config, readRoutes(root, app));
    const left = await crawl(project, site, browser, { ...options, locales, onPage });
    return { pages: pages.sort((a, b) => a.path.localeCompare(b.path)), ...left };
  } finally {
    await browser.close();
    await server?.stop?.();
  }
}

export async function audit(project: Project, url: string | undefined, options: AuditOptions) {
  if (!project.config)
    throw new Error(`${project.dir}  has no config.json beside it, and so no site.`);
  const { pages, unopened, overLimit } = await auditPages(project, url, options);
  const notes = unopened.map((it) => `${new URL(it.url).pathname} (${it.failure ?? it.status})`);
  if (!pages.length) throw new Error(`No page could be opened: ${notes.slice(0, 5).join(', ')}.`);
  if (notes.length)
    console.error(
      `Pages that fail in ${project.source} too: ${notes.length}. ${notes.slice(0, 3).join(', ')}`,
    );
  if (overLimit) console.error(`Pages left out: ${overLimit} or more. Raise --limit to see them.`);

  const findings = pages.flatMap(({ columns }) => columns.flatMap((it) => it.findings));
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const total = `Pages: ${pages.length}. Languages: ${pages[0]!.columns.length}. Errors: ${errors}. Warnings: ${findings.length - errors}.`;
  const json = JSON.stringify(
    { findings: findings.map((it) => ({ ...it, box: undefined })) },
    null,
    2,
  );
  const report = path.join(reportFolder(project), 'index.html');
  fs.writeFileSync(findingsFile(project), json);
  fs.writeFileSync(report, reportHtml(pages, total));

  const advice = findings.some(({ rule }) => rule === 'untranslated')
    ? ['To accept a name or data: accept --audit "its text"']
    : [];
  const lines = [...summaryOf(findings), ...advice, `Report: ${report}`, total];
  // A page's own text must not steer the terminal.
  console.log(options.json ? json : lines.map((it) => it.replace(/\p{Cc}/gu, ' ')).join('\n'));
  return errors ? 1 : 0;
}
