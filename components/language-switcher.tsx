import { switchLocaleAction } from '@/actions/switch-locale';
import { createTranslation } from '@/i18n/server';
import { LanguageSelect } from './language-select';

/** Works as a plain form. The server renders its labels, so it brings no i18next to the browser. */
export async function LanguageSwitcher() {
  const { t } = await createTranslation('common');
  // A site of plain files has no server to post to.
  const links = process.env.I18N_EXPORT === '1' ? await import('./language-links') : undefined;
  return (
    <form action={links ? undefined : switchLocaleAction} className="language-switcher">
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
        {links ? (
          <links.LanguageLinks />
        ) : (
          <button className="button button-quiet px-3 text-sm">{t('language.apply')}</button>
        )}
      </noscript>
    </form>
  );
}
