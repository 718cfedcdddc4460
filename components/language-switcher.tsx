import { switchLocaleAction } from '@/actions/switch-locale';
import { createTranslation } from '@/i18n/server';
import { LanguageSelect } from './language-select';

/** Works as a plain form. The server renders its labels, so it brings no i18next to the browser. */
export async function LanguageSwitcher() {
  const { t } = await createTranslation('common');
  return (
    <form action={switchLocaleAction} className="language-switcher">
      <LanguageSelect
        label={t('language.label')}
        messages={{
          pending: t('language.pending'),
          changed: t('language.changed'),
          failed: t('language.failed'),
        }}
      >
        <option value="">{t('language.browser')}</option>
      </LanguageSelect>
      <noscript>
        <button className="button button-quiet px-3 text-sm">{t('language.apply')}</button>
      </noscript>
    </form>
  );
}
