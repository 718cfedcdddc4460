import { Link } from '@/i18n/navigation';
import { createTranslation } from '@/i18n/server';
import { Example } from './example';

const raw = { skipInterpolation: true };
const contexts = ['female', 'male', undefined] as const;
const phone = '+1 202 555 0142';

export async function MessageExamples() {
  const { t, i18n, format, Trans } = await createTranslation(['formats', 'common']);
  return (
    <>
      {contexts.map((context) => (
        <Example
          key={String(context)}
          call={context ? `t('reply', { context: '${context}' })` : "t('reply')"}
          message={t('reply', { context, ...raw })}
        >
          {t('reply', { context })}
        </Example>
      ))}
      <Example call="t('nested')" message={t('nested', raw)}>
        {t('nested')}
      </Example>
      <Example call="t('callUs', { phone })" message={t('callUs', { phone, ...raw })}>
        {t('callUs', { phone })}
      </Example>
      <Example
        call='<Trans i18nKey="rich" components={{ link: <Link href="/about" /> }} />'
        message={t('rich', raw)}
      >
        <span className="font-normal">
          <Trans i18nKey="rich" components={{ link: <Link href="/about" className="link" /> }} />
        </span>
      </Example>
      <Example call="format.list(t('steps', { returnObjects: true }))">
        {format.list(t('steps', { returnObjects: true }))}
      </Example>
      <Example call="t('common:nav.home')">{t('common:nav.home')}</Example>
      <Example call="i18n.exists('unknown')">
        <code>{String(i18n.exists('unknown'))}</code>
      </Example>
      <Example call="t('unknown', { defaultValue: t('standIn') })" message={t('standIn')}>
        {t('unknown', { defaultValue: t('standIn') })}
      </Example>
    </>
  );
}
