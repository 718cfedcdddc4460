import type { ResolvingMetadata } from 'next';
import { PageIntro } from '@/components/page-intro';
import { pageMetadata } from '@/i18n/metadata';
import { createTranslation } from '@/i18n/server';
import { Example, Examples } from './example';
import { IcuExamples } from './icu-examples';
import { MessageExamples } from './message-examples';
import { Playground } from './playground';
import { ReactI18nextExample } from './react-i18next-example';
import { TimeExamples } from './time-examples';

export async function generateMetadata(_: unknown, parent: ResolvingMetadata) {
  const { t } = await createTranslation('formats');
  return pageMetadata('/formats', { title: t('title'), description: t('lead') }, { parent });
}

export default async function FormatsPage() {
  const { t, format } = await createTranslation('formats');
  const regions = ['BR', 'EG', 'JP'].map((code) => format.region(code));
  return (
    <div className="space-y-10">
      <PageIntro title={t('title')} lead={t('lead')} />
      <Examples title={t('sections.live')}>
        <Playground />
      </Examples>
      <Examples title={t('sections.messages')}>
        <MessageExamples />
      </Examples>
      <Examples title={t('sections.icu')}>
        <IcuExamples />
      </Examples>
      <Examples title={t('sections.reactI18next')}>
        <ReactI18nextExample />
      </Examples>
      <Examples title={t('sections.time')}>
        <TimeExamples />
      </Examples>
      <Examples title={t('sections.names')}>
        <Example call="format.language('pt-BR')">{format.language('pt-BR')}</Example>
        <Example call="format.region('JP')">{format.region('JP')}</Example>
        <Example call="format.list(regions, 'disjunction')">
          {format.list(regions, 'disjunction')}
        </Example>
      </Examples>
    </div>
  );
}
