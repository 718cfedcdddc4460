import { createTranslation } from '@/i18n/server';
import { ClientValues } from './client';

export default async function Page({ searchParams }: { searchParams: Promise<{ name?: string }> }) {
  const { t, Trans, format } = await createTranslation(['lab', 'partial']);
  const values = { name: (await searchParams).name ?? '', email: 'secret' };
  return (
    <>
      <p data-testid="value">{t('hello', values)}</p>
      <p data-testid="value">
        <Trans i18nKey="richHello" values={values} />
      </p>
      <p data-testid="partial">
        {[t('partial:missing'), t('partial:empty'), t('partial:present')].join()}
      </p>
      <p
        data-testid="bidi"
        dir="rtl"
      >{`اتصل ${format.isolate('+46 70 123')} أو ${format.isolate('Ada!')} 5 مرات`}</p>
      <ClientValues {...values} />
    </>
  );
}
