import fs from 'node:fs';
import { expect, test } from '@playwright/test';
import { writeTree } from '../../tools/files/tree';
import { choose, edit, freePort, open, serve } from '../../tools/testing';
import { recipeIn, sites, withHostTools } from './hosts';

// docs/recipes.md, and Next's own options: all in one build for each layout.

const LIBRARIES =
  `react-hook-form@7 next-themes@0.4 radix-ui@1 sonner@2 @mantine/core@8 @mantine/hooks@8
  babel-plugin-react-compiler@1
  jest@30 jest-environment-jsdom@30 storybook@10 @storybook/nextjs-vite@10`.split(/\s+/);
const { makeSite, run, succeed } = sites(
  withHostTools(`npm install --no-audit ${LIBRARIES.join(' ')}`),
);

test.use({ actionTimeout: 15_000 });

const OPTIONS = `typedRoutes: true, trailingSlash: true, reactCompiler: true, deploymentId: 'one',
  pageExtensions: ['tsx', 'ts', 'jsx', 'js'], assetPrefix: '/assets', distDir: 'built',
  experimental: { authInterrupts: true, inlineCss: true, staleTimes: { dynamic: 30 }, agentUpgrade: false },`;

const SERVER = "import { createTranslation } from '@/i18n/server';\n";
const LABEL = "(await createTranslation('common')).t('language.label')";

const pagesIn = (app) => ({
  [`${app}/profile/actions.ts`]: recipeIn('usage.md')['app/profile/actions.ts'],
  [`${app}/profile/page.tsx`]: `import { saveProfile } from './actions';
export default () => <form action={saveProfile}><button name="language" value="de" id="save">1</button></form>;`,
  [`${app}/libraries/page.tsx`]: `'use client';
import { Tabs } from 'radix-ui';
import { SignUp } from '@/components/sign-up';
export default function Page() { return <><SignUp onValid={() => {}} /><Tabs.Root id="tabs" /></>; }`,
  [`${app}/mantine/page.tsx`]: `'use client';
import { useDirection } from '@mantine/core';
import { Mantine } from '@/components/mantine';
const Direction = () => <h1>{useDirection().dir}</h1>;
export default function Page() { return <Mantine><Direction /></Mantine>; }`,
  [`${app}/shop/page.tsx`]: `import { connection } from 'next/server';
import { getProducts } from '@/lib/products';
export default async function Page() { await connection(); return <h1>{(await getProducts())[0]?.name}</h1>; }`,
  'app/api/shop/products/route.ts': `export const GET = (request: Request) => Response.json([{ name: new URL(request.url).searchParams.get('locale') }]);`,
  [`${app}/@modal/default.tsx`]: 'export default () => null;',
  [`${app}/template.tsx`]:
    'export default ({ children }: { children: React.ReactNode }) => children;',
  [`${app}/forbidden.tsx`]: `${SERVER}export default async () => <h1>{${LABEL}}</h1>;`,
  [`${app}/unauthorized.tsx`]: `${SERVER}export default async () => <h1>{${LABEL}}</h1>;`,
  [`${app}/closed/[why]/page.tsx`]: `import { forbidden, unauthorized } from 'next/navigation';
export default async ({ params }: { params: Promise<{ why: string }> }) => (await params).why === '403' ? forbidden() : unauthorized();`,
  [`${app}/cases/[slug]/page.tsx`]: `export const generateStaticParams = () => [{ slug: 'one' }];
export default () => <h1>1</h1>;`,
  [`${app}/cases/[slug]/opengraph-image.tsx`]: `${SERVER}export const generateStaticParams = () => [{ slug: 'one' }];
export default async function Image() { return new Response(${LABEL}); }`,
  'i18n/locales/en/faq.json': '{ "lines": ["One", "Two"], "items": [{ "answer": "A" }] }',
  'i18n/locales/de/signup.json':
    '{ "short_one": "1", "short_other": "Mindestens {{count, number}} Buchstaben" }',
  'components/typed.tsx': `import { Link, useRouter } from '@/i18n/navigation';
import { createTranslation, redirect } from '@/i18n/server';
export async function Typed({ slug, index }: { slug: 'a' | 'b'; index: number }) {
  const { t, Trans } = await createTranslation('faq');
  const lines: string = t('lines', { joinArrays: ' + ' });
  useRouter().push('/profile?a=1');
  // @ts-expect-error
  useRouter().push('/profil');
  // @ts-expect-error
  if (lines) redirect('/profil');
  // @ts-expect-error
  const wrong = [<Link href="/profil" />, 1];
  // @ts-expect-error
  const wrongKey = <Trans i18nKey={\`items.\${index}.answr\`} />;
  return [wrong, wrongKey, <Link href="/" />, <Link href="https://example.com" />, <Link href={\`/cases/\${slug}\`} />, <Trans i18nKey={\`items.\${index}.answer\`} />];
}`,
});

for (const [layout, flag, app] of [
  ['flat', '', 'app'],
  ['prerendered', '--prerender', 'app/[locale]'],
]) {
  test(`${layout}: the libraries work, beside Next's options`, async ({ page }) => {
    const dir = makeSite(layout, `--minimal --locales en,de,ar ${flag}`, {
      ...recipeIn('recipes.md'),
      ...pagesIn(app),
    });
    edit(`${dir}/next.config.ts`, /experimental: .*/, OPTIONS);
    const root = `${dir}/${app}/layout.tsx`;
    edit(
      root,
      /^/,
      "import { Providers } from '@/components/providers';\nimport { SwitchToast } from '@/components/switch-toast';\n",
    );
    edit(
      root,
      '{ children }: { children: ReactNode }',
      '{ children, modal }: { children: ReactNode; modal: ReactNode }',
    );
    edit(
      root,
      /<SiteHeader \/>[^]*<SiteFooter \/>/,
      '<Providers><SwitchToast />$&{modal}</Providers>',
    );
    edit(root, '<html', '<html suppressHydrationWarning');
    succeed('SITE_URL=http://site.test npm run build', layout);

    const port = await freePort();
    const server = await serve(dir, {
      port,
      args: ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1'],
      env: { SITE_URL: 'http://site.test', SHOP_URL: `http://127.0.0.1:${port}/api/shop` },
    });
    const text = async (path) => (await fetch(server.url + path)).text();
    try {
      const image = /og:image" content="http:\/\/site.test(.*?)"/.exec(
        await text('/de/cases/one/'),
      )[1];
      expect(image).toMatch(/^\/de\/cases\/one\/opengraph-image/);
      expect(await text(image)).toBe('Sprache');
      for (const status of [403, 401]) {
        expect((await page.goto(`${server.url}/de/closed/${status}/`)).status()).toBe(status);
        await expect(page.locator('h1')).toHaveText('Sprache');
      }

      expect(await text('/de/shop/')).toContain('<h1>de-DE</h1>');
      expect(await text('/ar/shop/')).toContain('<h1>ar</h1>');
      await open(page, `${server.url}/ar/mantine/`);
      await expect(page.locator('h1')).toHaveText('rtl');
      await choose(page, 'de');
      await expect(page.locator('h1:visible')).toHaveText('ltr');

      await page.emulateMedia({ colorScheme: 'dark' });
      await open(page, `${server.url}/de/`);
      await page.evaluate(() => {
        window.lightFrames = 0;
        (function look() {
          if (!document.documentElement.classList.contains('dark')) window.lightFrames++;
          requestAnimationFrame(look);
        })();
      });
      const redirects = [];
      page.on('response', (it) => it.status() === 308 && redirects.push(it.url()));
      await choose(page, 'en');
      await expect(page.locator('[data-sonner-toast]')).toHaveText(
        'The language has been changed.',
      );
      await expect(page).toHaveURL(`${server.url}/en/`);
      expect([await page.evaluate(() => window.lightFrames), redirects]).toEqual([0, []]);

      await open(page, `${server.url}/de/libraries/`);
      await page.getByLabel('Name').fill('A');
      await page.getByRole('button', { name: 'Send' }).click();
      const required = JSON.parse(
        fs.readFileSync(`${dir}/i18n/locales/de/validation.json`),
      ).required;
      await expect(page.locator('main form p')).toHaveText(['Mindestens 3 Buchstaben', required]);
      await choose(page, 'ar');
      await expect(page.locator('#tabs')).toHaveAttribute('dir', 'rtl');

      await open(page, `${server.url}/en/profile/`);
      await page.locator('#save').click();
      await expect(page).toHaveURL(`${server.url}/de/profile/`);
      expect(server.log()).toContain('Saved the profile.');
    } finally {
      await server.stop();
    }
  });
}

test('Vitest, Jest and Storybook show real text', async ({ page }) => {
  const dir = makeSite('tools', '--minimal --locales en,de,ar', {
    ...recipeIn('recipes.md'),
    'components/label.tsx': `'use client';
import { useTranslation } from '@/i18n/client';
export function Label() { return <h1>{useTranslation('common').t('language.label')}</h1>; }`,
    'components/label.stories.tsx': `import { Label } from './label';
export default { title: 'Label', component: Label };
export const Plain = {};`,
  });
  expect(succeed('npx vitest run language-label', 'tools')).toContain('1 passed');
  writeTree(dir, {
    'components/with-jest.test.tsx': `import { renderInLocale } from '@/i18n/testing';
import { Label } from './label';
test('label', async () => expect((await renderInLocale('de', <Label />)).container.textContent).toBe('Sprache'));`,
  });
  expect(succeed('npx jest with-jest', 'tools')).toContain('1 passed');

  succeed(withHostTools('npx storybook build --disable-telemetry -o out'), 'tools');
  writeTree(dir, { 'out/.nojekyll': '' });
  const server = await serve(dir);
  try {
    await page.goto(`${server.url}/index.html?path=/story/label--plain`);
    const heading = page.frameLocator('#storybook-preview-iframe').locator('#storybook-root h1');
    await expect(heading).toHaveText('Language');
    await page.getByRole('button', { name: 'locale en' }).click();
    await page.getByRole('option', { name: 'de' }).click();
    await expect(heading).toHaveText('Sprache');
  } finally {
    await server.stop();
  }
});

test('createTranslation in generateImageMetadata stops the build with the cure', () => {
  makeSite('images', '--minimal --locales en,de', {
    'app/opengraph-image.tsx': `${SERVER}export const generateImageMetadata = async () => [{ id: 'a', alt: ${LABEL} }];
export default () => new Response();`,
  });
  expect(run('npm run build', 'images')).toEqual({
    status: 1,
    output: expect.stringContaining('Call createTranslation(ns, { locale }) there'),
  });
});
