// @vitest-environment happy-dom
import { cleanup, screen } from '@testing-library/react';
import { I18nextProvider, useTranslation as useReactI18next } from 'react-i18next';
import { afterEach, expect, test, vi } from 'vitest';
import { useTranslation } from '../client/hooks/use-translation';
import { usePathname, useRouter } from '../client/navigation';
import { createTranslation } from '../server/create-translation';
import { supportedLocales } from '../site/settings';
import { renderInLocale } from './render-in-locale';

afterEach(cleanup);

function Ours() {
  const { t, dir, locale } = useTranslation('common');
  return (
    <h1 dir={dir} lang={locale}>
      {t('language.label')}
    </h1>
  );
}

function ThirdParty() {
  return <h1>{useReactI18next('common').t('language.label')}</h1>;
}

function Bridge() {
  return (
    <I18nextProvider i18n={useTranslation('common').i18n}>
      <ThirdParty />
    </I18nextProvider>
  );
}

test.each(supportedLocales)(
  'a client component says in %s what the server says',
  async (locale) => {
    const { t, dir } = await createTranslation('common', { locale });
    await renderInLocale(locale, <Ours />);
    expect(screen.getByRole('heading')).toMatchObject({
      textContent: t('language.label'),
      dir,
      lang: locale,
    });
    expect(t('language.label')).not.toBe('language.label');
  },
);

test('a component written for react-i18next works with the instance', async () => {
  const locale = supportedLocales.at(-1)!;
  await renderInLocale(locale, <Bridge />);
  expect(screen.getByRole('heading').textContent).toBe(
    (await createTranslation('common', { locale })).t('language.label'),
  );
});

test('an unknown locale or namespace gets an error that names it', async () => {
  await expect(createTranslation('common', { locale: 'xx' })).rejects.toThrow('"xx" is not one of');
  await expect(createTranslation('nope', { locale: supportedLocales[0] })).rejects.toThrow(
    /no namespace "nope". Create i18n/,
  );
});

function Navigating() {
  const router = useRouter();
  return <button onClick={() => router.push('/about')}>{usePathname()}</button>;
}

test('a component that navigates renders at the path that the test gives', async () => {
  const [locale, push] = [supportedLocales.at(-1)!, vi.fn()];
  await renderInLocale(locale, <Navigating />, { path: `/${locale}/shop?a=1`, router: { push } });
  screen.getByRole('button', { name: '/shop' }).click();
  expect(push).toHaveBeenCalledWith(`/${locale}/about`, undefined);
});
