import { Suspense } from 'react';
import { switchLocaleAction } from '@/actions/switch-locale';
import { fromUrl } from '@/i18n/detect';
import { createTranslation, isFormAnswer } from '@/i18n/server';
import { LanguageSelect } from './language-select';

/** Works as a plain form. The server renders its labels, so it brings no i18next to the browser. */
export async function LanguageSwitcher() {
  const { t } = await createTranslation('common');
  // A site of plain files has no server to post to.
  const canPost = process.env.I18N_EXPORT !== '1';
  const select = (
    <LanguageSelect
      label={t('language.label')}
      // On a shared link, this language is not the visitor's choice yet.
      keep={(await fromUrl()) && t('language.keep')}
      messages={{
        pending: t('language.pending'),
        changed: t('language.changed'),
        failed: t('language.failed'),
      }}
    >
      <option value="">{t('language.browser')}</option>
    </LanguageSelect>
  );
  return (
    <form action={canPost ? switchLocaleAction : undefined} className="language-switcher">
      {/* With Cache Components, Next prerenders /shop/[id] before the page's address is known. */}
      {process.env.I18N_PRERENDERED === '1' ? <Suspense>{select}</Suspense> : select}
      {canPost && (
        <noscript>
          {/* A new tab, where this one has typed text that Back could not bring again. */}
          <button
            className="button button-quiet px-3 text-sm"
            formTarget={isFormAnswer() ? '_blank' : undefined}
          >
            {t('language.apply')}
          </button>
        </noscript>
      )}
    </form>
  );
}
