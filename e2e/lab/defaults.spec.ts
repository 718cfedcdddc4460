import fs from 'node:fs';
import { writeTree } from '../../tools/files/tree';
import {
  chooseWithoutScripts,
  build,
  choose,
  config,
  expect,
  open,
  serve,
  test as base,
} from '../../tools/testing';
import { oncePerRun } from '../../tools/testing/next';
import { downloads } from './downloads';
import { COOKIE, copyWith, get, html, writeJson } from './lab';

// The demo with a few more pages and settings, and with no SITE_URL.

const PAGES = {
  'app/members/page.tsx': `import { createTranslation } from '@/i18n/server';
    import { Menu } from './menu';
    export default async function Page() {
      const { t } = await createTranslation(['members', 'payroll']);
      return <p title={'payroll:read'}>{t('plan')} {t('payroll:sum')} <Menu /></p>;
    }`,
  'app/members/menu.tsx': `'use client';
    import { FormError } from '@/components/form/field';
    import { useTranslation } from '@/i18n/client';
    export function Menu({ error }) {
      const { t } = useTranslation('members');
      return <i>{t('menu')} {error && <FormError error={error} />}</i>;
    }`,
  'app/terms/page.tsx': `'use client';
    import { Trans } from 'react-i18next';
    export default function Page() {
      return <h1><Trans ns="terms" i18nKey="read" components={{ a: <a href="/terms" /> }} /></h1>;
    }`,
  'app/stay/schema.ts': `import * as z from 'zod/mini';
    export const schema = z.object({ day: z.coerce.date().check(z.gte(new Date('2030-03-02'))) });`,
  'app/stay/action.ts': `'use server';
    import { validate } from '@/i18n/validation';
    import { schema } from './schema';
    export async function action(_, form) {
      const checked = validate(schema, form);
      return checked.errors ? checked : { result: checked.data.day };
    }`,
  'app/stay/page.tsx': `'use client';
    import { Field } from '@/components/form/field';
    import { useForm } from '@/components/form/use-form';
    import { LocalTime } from '@/components/local-time';
    import { useTranslation } from '@/i18n/client';
    import { action } from './action';
    import { schema } from './schema';
    export default function Page() {
      const { format } = useTranslation('common');
      const { formProps, field, result } = useForm(schema, action);
      return (
        <form {...formProps}>
          <h1>{format.date('2030-03-02', 'long')} | <LocalTime date="2030-03-02" /></h1>
          <Field {...field('day')} label="day" type="date" />
          <button>send</button>
          {result && <output>{format.date(result, 'long')}</output>}
        </form>
      );
    }`,
  'i18n/locales/en/members.json': JSON.stringify({
    plan: 'PRIVATE plan',
    menu: 'Menu of $t(name)',
    name: 'Acme',
  }),
  'i18n/locales/de/members.json': Buffer.from('\uFEFF{ "menu": "Menü" }', 'utf16le'),
  'i18n/locales/en/payroll.json': JSON.stringify({ sum: 'PRIVATE sum' }),
  'i18n/locales/en/terms.json': JSON.stringify({ read: 'Read the <a>terms</a>' }),
  'i18n/locales/sv/terms.json': JSON.stringify({
    read: 'Läs <a href="https://other.example/">här <a>villkoren</a>',
  }),
};

function buildWithDefaults(name) {
  const dir = copyWith(name);
  writeTree(dir, PAGES);
  fs.renameSync(`${dir}/i18n/glossary.json`, `${dir}/i18n/CONFIG-MARKER.json`);
  writeJson(`${dir}/i18n/config.json`, {
    ...config,
    locales: { ...config.locales, sv: { ...config.locales.sv, tone: 'CONFIG-MARKER' } },
    cookie: { ...config.cookie, domain: 'site.localhost' },
    timeZone: 'America/New_York',
    glossary: 'CONFIG-MARKER.json',
    // Nothing listens on that port.
    sources: [{ type: 'http', url: 'http://localhost:1/CONFIG-MARKER/{{lng}}/{{ns}}' }],
  });
  build(dir);
}

const test = base.extend({
  own: [
    async ({}, provide) => {
      const server = await serve(oncePerRun('defaults', buildWithDefaults), {
        env: { SITE_URL: '' },
      });
      await provide(server);
      await server.stop();
    },
    { scope: 'worker', timeout: 300_000 },
  ],
});

test('/api/locales has only what browser code can use, and publicCatalogs', async ({ own }) => {
  for (const query of ['', '?revision=1', '?revision=live']) {
    const ask = (ns) => get(`${own.url}/api/locales/en/${ns}${query}`);
    for (const ns of ['email', 'payroll', 'about']) expect((await ask(ns)).status, ns).toBe(404);
    const members = await ask('members');
    expect(members.headers.get('access-control-allow-origin')).toBeNull();
    expect(await members.text()).toMatch(/^(?!.*PRIVATE).*Menu of.*Acme/);
    const common = await ask('common');
    expect(common.headers.get('access-control-allow-origin')).toBe('*');
    expect(common.headers.get('netlify-vary')).toBe('query');
    expect(await common.text()).toContain('Skip to');
  }
});

test("no page's scripts hold a field of the config that the browser does not read", async ({
  browser,
  own,
}) => {
  for (const path of ['/about', '/formats']) {
    const text = (await downloads(browser, own.url + path)).map(({ body }) => body).join();
    expect(text).toContain(COOKIE);
    expect(text).not.toMatch(/CONFIG-MARKER|staleWhileRevalidate/);
  }
});

test('with no SITE_URL no link names localhost, and the log says why', async ({ own }) => {
  for (const path of ['/sv/about', '/guides/plurals', '/sitemap.xml', '/robots.txt'])
    expect(await html(own.url + path), path).not.toMatch(/localhost:\d|rel="canonical"|Sitemap:/);
  expect(own.log()).toContain('SITE_URL is not set');
});

test('a catalog in UTF-16 reads like any other', async ({ own }) => {
  expect(await html(`${own.url}/de/members`)).toContain('Menü');
});

test("a translation cannot give react-i18next's Trans an address", async ({ page, own }) => {
  await open(page, `${own.url}/sv/terms`);
  await expect(page.getByRole('heading').getByRole('link')).toHaveAttribute('href', '/terms');
});

test.describe('in Honolulu', () => {
  test.use({ timezoneId: 'Pacific/Honolulu' });

  test('a date with no time keeps its day', async ({ page, own }) => {
    await open(page, `${own.url}/stay`);
    await expect(page.getByRole('heading')).toHaveText('March 2, 2030 | Mar 2, 2030');
    const day = page.getByLabel('day');
    await day.fill('2030-03-01');
    await page.getByRole('button', { name: 'send' }).click();
    await expect(day).toHaveAccessibleDescription('The earliest date is Mar 2, 2030.');
    await day.fill('2030-03-02');
    await page.getByRole('button', { name: 'send' }).click();
    await expect(page.locator('output')).toHaveText('March 2, 2030');
  });
});

for (const javaScriptEnabled of [true, false]) {
  test(`a cookie from before cookie.domain gives way, with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, async ({
    browser,
    own,
  }) => {
    const url = own.url.replace('localhost', 'www.site.localhost');
    const context = await browser.newContext({ javaScriptEnabled });
    await context.addCookies([{ name: COOKIE, value: 'de', url }]);
    const page = await context.newPage();
    if (javaScriptEnabled) {
      await open(page, `${url}/about`);
      await choose(page, 'sv');
    } else {
      await page.goto(`${url}/about`);
      await chooseWithoutScripts(page, 'sv');
    }
    await expect(page.locator('html')).toHaveAttribute('lang', 'sv');
    expect(await context.cookies()).toMatchObject([{ value: 'sv', domain: '.site.localhost' }]);
    await context.close();
  });
}
