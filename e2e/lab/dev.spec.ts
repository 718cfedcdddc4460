import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { edit, NEXT, serve } from '../../tools/testing/next';
import { expect, open } from '../../tools/testing/fixtures';
import { copyLab, html, prerender, test, writeJson } from './lab';

const NEW_PAGE = {
  'page.tsx': `import { createTranslation } from '@/i18n/server';
    import { Client } from './client';
    export default async function Page() {
      return <><h1>{(await createTranslation('fresh')).t('text')}</h1><Client /></>;
    }`,
  'client.tsx': `'use client';
    import { useTranslation } from '@/i18n/client';
    export const Client = () => <h2>{useTranslation('fresh').t('text')}</h2>;`,
};

test('the dev server shows catalog edits and new namespaces with no restart', async ({
  page,
  expectedErrors,
}) => {
  test.setTimeout(240_000);
  const dir = copyLab('dev');
  const server = await serve(dir, { args: [NEXT, 'dev', '-H', 'localhost'] });
  try {
    let title = '[sv] Lab';
    for (const path of ['/sv/lab', '/sv/lab/on-demand']) {
      const connected = page.waitForEvent('console', (message) =>
        message.text().includes('[HMR] connected'),
      );
      await open(page, server.url + path);
      await connected;
      for (const round of [1, 2]) {
        const next = `Edit ${round} of ${path}`;
        edit(`${dir}/i18n/locales/sv/lab.json`, title, next);
        title = next;
        await expect(page.getByRole('heading')).toContainText(title, { timeout: 30_000 });
        await expect(page.getByTestId('client')).toHaveText(title);
      }
      await open(page, server.url + path);
      await expect(page.getByTestId('client')).toHaveText(title);
    }

    expectedErrors.push(/is not valid JSON/, /sv\/lab\.json {2}Not translated/);
    edit(`${dir}/i18n/locales/sv/lab.json`, /$/, ',');
    await expect.poll(server.log, { timeout: 30_000 }).toMatch(/sv\/lab\.json.*is not valid JSON/);
    await expect(page.getByRole('heading')).toContainText('[en] Lab', { timeout: 30_000 });
    edit(`${dir}/i18n/locales/sv/lab.json`, /,$/, '');
    await expect(page.getByTestId('client')).toHaveText(title, { timeout: 30_000 });

    writeJson(`${dir}/i18n/locales/sv/icu.json`, { items: '{n, plural, other {# saker}' });
    await expect
      .poll(async () => (await html(`${server.url}/api/locales/sv/icu`), server.log()))
      .toMatch(/sv\/icu\.json.*brace/);

    await page.goto('about:blank');
    writeJson(`${dir}/i18n/locales/en/fresh.json`, { text: 'Fresh' });
    writeJson(`${dir}/i18n/locales/sv/fresh.json`, { text: 'Färsk' });
    fs.mkdirSync(`${dir}/app/fresh`);
    for (const [name, code] of Object.entries(NEW_PAGE))
      fs.writeFileSync(`${dir}/app/fresh/${name}`, code);
    await expect
      .poll(() => html(`${server.url}/sv/fresh`), { timeout: 60_000 })
      .toContain('<h2>Färsk');
    await open(page, `${server.url}/sv/fresh`);
    await expect(page.getByRole('main').getByRole('heading')).toHaveText(['Färsk', 'Färsk']);
    expect(fs.readFileSync(`${dir}/i18n/types.generated.ts`, 'utf8')).toContain('"fresh"');

    // As a change of branch does.
    fs.renameSync(`${dir}/i18n/locales/en`, `${dir}/.away`);
    fs.cpSync(`${dir}/.away`, `${dir}/i18n/locales/en`, { recursive: true });
    for (const key of ['first', 'second']) {
      writeJson(`${dir}/i18n/locales/sv/fresh.json`, { text: key, [key]: key });
      writeJson(`${dir}/i18n/locales/en/fresh.json`, { text: key, [key]: key });
      await expect
        .poll(() => fs.readFileSync(`${dir}/i18n/types.generated.ts`, 'utf8'))
        .toContain(`"${key}"`);
      await expect
        .poll(() => html(`${server.url}/en/fresh`), { timeout: 30_000 })
        .toContain(`<h2>${key}`);
    }

    for (let view = 0; view < 2; view++) await html(`${server.url}/sv/lab/values`);
    expect(server.log().match(/sv\/partial\.json.*/g)).toEqual([
      expect.stringContaining('falling back: missing, empty'),
    ]);
    expect(fs.existsSync(`${dir}/AGENTS.md`)).toBe(false);
  } finally {
    await server.stop('SIGTERM');
  }
});

test('in the prerendered layout, dev serves a new page, with no domains, and stops at an open guard', async () => {
  test.setTimeout(240_000);
  const locales = {
    en: { name: 'en', dir: 'ltr' },
    sv: { name: 'sv', dir: 'ltr', origin: 'https://sv.example' },
  };
  const dir = copyLab('dev-prerendered', {}, { locales, paths: { '/fresh': { sv: '/ny' } } });
  prerender(dir);
  const server = await serve(dir, { args: [NEXT, 'dev', '-H', 'localhost'] });
  try {
    fs.cpSync(`${dir}/app/[locale]/lab/b`, `${dir}/app/[locale]/fresh`, { recursive: true });
    for (const [path, locale] of [
      ['/sv/ny', 'sv'],
      ['/fresh', 'en'],
    ])
      await expect
        .poll(async () => (await fetch(server.url + path)).text(), { timeout: 90_000 })
        .toContain(`<h1>[${locale}] Lab`);

    edit(`${dir}/proxy.ts`, 'createProxy()', 'createProxy(() => {})');
    await expect.poll(server.log).toContain('would leave that page open');
    await expect.poll(() => html(server.url).catch(() => 'stopped')).toBe('stopped');
  } finally {
    await server.stop('SIGTERM');
  }
});

for (const command of ['dev', 'build']) {
  test(`${command} stops at a bad config, and names the field`, () => {
    const cwd = copyLab('bad-config', {}, { timeZone: 'Mars' });
    const { status, stdout, stderr } = spawnSync(process.execPath, [NEXT, command], {
      cwd,
      encoding: 'utf8',
      timeout: 50_000,
    });
    expect(stdout + stderr).toContain(
      'i18n/config.json  timeZone: found "Mars", expected an IANA time zone',
    );
    expect(status).toBe(1);
  });
}
