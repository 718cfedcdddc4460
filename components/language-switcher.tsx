import { Suspense } from 'react';
import { switchLocaleAction } from '@/actions/switch-locale';
import { createTranslation, isFormAnswer } from '@/i18n/server';
import { nameOf, supportedLocales } from '@/i18n/settings';
import { LanguageSelect } from './language-select';

const HIDE_DROPDOWN = '.language-switcher>select{display:none}';

/** Works as a plain form too. The server renders its labels, so it brings no hook to the browser. */
export async function LanguageSwitcher() {
  const { t, locale } = await createTranslation('common');
  // A site of plain files has no server to post to.
  const canPost = process.env.I18N_EXPORT !== '1';
  const messages = {
    pending: t('language.pending'),
    changed: t('language.changed'),
    kept: t('language.kept'),
    failed: t('language.failed'),
  };
  const select = (
    <LanguageSelect label={t('language.label')} keep={t('language.keep')} messages={messages}>
      <option value="">{t('language.browser')}</option>
    </LanguageSelect>
  );
  // A new tab, where this one has typed text that Back could not bring again.
  const target = isFormAnswer() ? '_blank' : undefined;
  return (
    <form action={canPost ? switchLocaleAction : undefined} className="language-switcher">
      {/* With Cache Components, Next prerenders /shop/[id] before the page's address is known. */}
      {process.env.I18N_PRERENDERED === '1' ? <Suspense>{select}</Suspense> : select}
      {/* Buttons, since after Back a dropdown would still show the language that was chosen. */}
      <noscript>
        <style>{HIDE_DROPDOWN}</style>
        {canPost && (
          <details>
            <summary>{`${nameOf(locale)} · ${t('language.apply')}`}</summary>
            {supportedLocales.map((it) => (
              <button key={it} name="locale" value={it} lang={it} formTarget={target}>
                {nameOf(it)}
              </button>
            ))}
            <button name="locale" value="" formTarget={target}>
              {t('language.browser')}
            </button>
          </details>
        )}
      </noscript>
    </form>
  );
}
