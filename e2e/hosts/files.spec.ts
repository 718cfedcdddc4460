import fs from 'node:fs';
import {
  choose,
  edit,
  expect,
  hydrated,
  open,
  savedChoice,
  serve,
  test,
} from '../../tools/testing';
import { writeTree } from '../../tools/files/tree';
import { guardedIn, sites } from './hosts';

const { at, makeSite, run, succeed } = sites();
const BUILD = 'SITE_URL=https://site.test npm run build';
let server;

test.describe.configure({ mode: 'serial' });
test.afterAll(() => server?.stop());

test("a --static site's own tests pass against out/", () => {
  makeSite('files', '--static --locales en,sv,ar');
  expect(fs.existsSync(at('files/app/[locale]/newsletter'))).toBe(false);
  for (const script of ['lint', 'i18n -- check --strict']) succeed(`npm run ${script}`, 'files');
  expect(succeed('npm test', 'files')).toContain('/sv/guider/');
  expect(fs.existsSync(at('files/.tmp/site/out/sv/guider/index.html'))).toBe(true);
});

const SLUGS = ['Q&A', 'a+b', 'a,b=c', 'å ä', "it's", 'a@b;c', 'C#'];

test('with a base path, it names each page by its translated address', async () => {
  edit(at('files/next.config.ts'), "output: 'export',", "$& basePath: '/base',");
  writeTree(at('files'), {
    'app/[locale]/tags/[tag]/page.tsx': `export const generateStaticParams = () => ${JSON.stringify(SLUGS)}.map((tag) => ({ tag }));
      export default async function Page({ params }: PageProps<'/[locale]/tags/[tag]'>) {
        return <h1>{decodeURIComponent((await params).tag)}</h1>;
      }`,
  });
  edit(at('files/i18n/config.json'), '"paths": {', '$& "/tags/[tag]": { "sv": "/taggar/[tag]" },');
  succeed(BUILD, 'files');
  server = await serve(at('files'));
  const text = async (path) => (await fetch(server.home + path)).text();
  expect(await text('/sv/guider/')).toContain(
    'hrefLang="en" href="https://site.test/base/en/guides/"',
  );
  expect(await text('/sitemap.xml')).toContain(
    `<loc>https://site.test/base/ar/${encodeURI('أدلة')}/</loc>`,
  );
  expect(await text('/robots.txt')).toContain('https://site.test/base/sitemap.xml');
  expect((await text('/guides/')).length).toBeLessThan(2500);
});

for (const [browserLanguage, saved, address] of [
  ['sv-FI', undefined, '/sv/guider/'],
  ['ja', undefined, '/en/guides/'],
  ['sv', 'ar', `/ar/${encodeURI('أدلة')}/`],
]) {
  test(`a clean URL leads ${browserLanguage} with the choice ${saved} to ${address}`, async ({
    browser,
  }) => {
    const page = await browser.newPage({ locale: browserLanguage });
    if (saved)
      await page
        .context()
        .addCookies([{ name: 'preferred_language', value: saved, url: server.url }]);
    await page.goto(`${server.home}/robots.txt`);
    const steps = await page.evaluate('history.length');
    await page.goto(`${server.home}/guides/?a=1#b`, { waitUntil: 'commit' });
    await expect(page).toHaveURL(`${server.home}${address}?a=1#b`);
    await hydrated(page);
    expect([await page.evaluate('history.length'), (await savedChoice(page))?.value]).toEqual([
      steps + 1,
      saved,
    ]);
    await page.close();
  });
}

test('links, client components and the switcher work, across translated paths and slugs', async ({
  page,
}) => {
  await open(page, `${server.home}/sv/`);
  await page.evaluate('window.isSameDocument = true');
  await page.getByRole('main').getByRole('button').click();
  await expect(page.locator('output')).toContainText('1');
  await page.getByRole('navigation').getByRole('link', { name: 'Guider' }).click();
  await expect(page).toHaveURL(`${server.home}/sv/guider/`);
  await page.getByRole('main').getByRole('link').first().click();
  await expect(page).toHaveURL(/\/sv\/guider\/[^/]+\/$/);
  const swedish = page.url();
  await choose(page, 'en');
  await expect(page).toHaveURL(/\/en\/guides\/[^/]+\/$/);
  await expect(page.locator('article')).toHaveAttribute('lang', 'en');
  await expect.poll(async () => (await savedChoice(page))?.value).toBe('en');
  expect(await page.evaluate('window.isSameDocument')).toBe(true);
  await page.goto(swedish.replace('guider', 'guides'), { waitUntil: 'commit' });
  await expect(page).toHaveURL(swedish);
});

test('a slug with a sign in it has its page, by each of its addresses', async ({ page }) => {
  for (const slug of SLUGS) {
    for (const folder of ['/tags', '/en/tags', '/sv/tags', '/sv/taggar']) {
      await page.goto(`${server.home}${folder}/${encodeURIComponent(slug)}/`, {
        waitUntil: 'commit',
      });
      await expect(page.getByRole('heading'), `${folder} ${slug}`).toHaveText(slug);
    }
  }
});

test('the 404 speaks the language of its URL, and keeps that URL', async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/404/);
  expect((await open(page, `${server.home}/ar/nowhere`)).status()).toBe(404);
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  await expect(page.getByRole('heading')).toHaveText(/\p{sc=Arabic}/u);
  expect(page.url()).toBe(`${server.home}/ar/nowhere`);
});

test('without JavaScript, a clean URL and the switcher link to each language', async ({
  browser,
}) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${server.home}/guides/`);
  await page.getByRole('link', { name: 'Svenska' }).click();
  await expect(page).toHaveURL(`${server.home}/sv/guider/`);
  await page.getByRole('link', { name: 'English' }).click();
  await expect(page).toHaveURL(`${server.home}/en/guides/`);
  await page.close();
});

test('what needs a server stops the build, with the cause', () => {
  const action =
    "export default function Page() {\n  async function save() {\n    'use server';\n  }\n  return <form action={save} />;\n}";
  const cases = [
    [
      'action',
      { 'app/[locale]/form/page.tsx': action },
      BUILD,
      'form/page.tsx  A server action needs a server',
    ],
    ['guard', guardedIn('app/[locale]'), BUILD, 'proxy.ts  A guard needs a server'],
    [
      'live',
      {},
      `I18N_REMOTE_URL='http://localhost/{{lng}}/{{ns}}' ${BUILD}`,
      'A live source of translations needs a server',
    ],
  ];
  for (const [name, files, command, cause] of cases) {
    makeSite(name, '--static --minimal', files);
    expect(run(command, name)).toEqual({ status: 1, output: expect.stringContaining(cause) });
  }
});

test("the config that GitHub Pages' workflow writes stops the build, as the manual says", () => {
  makeSite('pages', '--static --minimal', {
    'next.config.js': "module.exports = { output: 'export' };",
  });
  const expectStop = (error) => {
    expect(run(BUILD, 'pages')).toEqual({ status: 1, output: expect.stringContaining(error) });
    expect(fs.readFileSync('docs/static.md', 'utf8')).toContain(error);
  };
  expectStop('module is not defined in ES module scope');
  edit(at('pages/package.json'), '"type": "module",', '');
  expectStop('Parlance is not linked to this site');
});

test('with a default language and a prefix, the files lie at those addresses', async ({ page }) => {
  makeSite('default', '--static --clean-urls default --locales sv,en,de-CH');
  edit(at('default/i18n/config.json'), '"de-CH": {', '$& "prefix": "de",');
  succeed(BUILD, 'default');
  const files = await serve(at('default'));
  try {
    await open(page, `${files.url}/sv/guides/`);
    await expect(page).toHaveURL(`${files.url}/guider/`);
    const headings = new Set();
    for (const at of [0, 1]) {
      const link = page.getByRole('main').getByRole('link').nth(at);
      const href = await link.getAttribute('href');
      await link.click();
      await expect(page).toHaveURL(files.url + href);
      headings.add(await page.locator('article h1').textContent());
      await page.goBack();
      await expect(page.locator('article h1')).toBeHidden();
    }
    expect(headings.size).toBe(2);
    await open(page, files.url);
    await choose(page, 'de-CH');
    await expect(page).toHaveURL(`${files.url}/de/`);
    await choose(page, 'sv');
    await expect(page).toHaveURL(`${files.url}/`);
    expect(await (await fetch(`${files.url}/de-CH/about/`)).text()).toContain(
      'data-to="/de/about/"',
    );
  } finally {
    await files.stop();
  }
});
