import { createTranslation } from '@/i18n/server';

export async function SiteFooter() {
  const { t } = await createTranslation('common');
  return (
    <footer className="border-t border-line">
      <div className="shell flex flex-wrap justify-between gap-x-8 gap-y-2 py-8 text-sm text-muted">
        <p>{t('site.description')}</p>
        <p>{t('footer.machineMade')}</p>
      </div>
    </footer>
  );
}
