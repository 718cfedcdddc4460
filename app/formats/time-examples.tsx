import { connection } from 'next/server';
import { LocalTime } from '@/components/local-time';
import { createTranslation } from '@/i18n/server';
import { Example } from './example';

const HOUR = 3_600_000;

export async function TimeExamples() {
  const { t, format } = await createTranslation('formats');
  // A prerendered page would keep the day of the build, as a site of plain files must.
  if (process.env.I18N_EXPORT !== '1') await connection();
  const date = new Date();
  const later = (hours: number) => date.getTime() + hours * HOUR;
  return (
    <>
      <Example call="t('today', { date })" message={t('today', { date, skipInterpolation: true })}>
        {t('today', { date })}
      </Example>
      <Example call="format.date(date, 'short')">{format.date(date, 'short')}</Example>
      <Example call="format.time(date, 'short')">{format.time(date, 'short')}</Example>
      <Example call="format.time(date, 'long')">{format.time(date, 'long')}</Example>
      <Example call="format.dateRange([date, later(72)])">
        {format.dateRange([date, later(72)])}
      </Example>
      <Example call="format.relativeTime(later(-24))">{format.relativeTime(later(-24))}</Example>
      <Example call="format.relativeTime(later(3))">{format.relativeTime(later(3))}</Example>
      <Example call="<LocalTime date={date} />">
        <LocalTime date={date} />
      </Example>
      <Example call="<LocalTime date={later(-5 / 60)} relative />">
        <LocalTime date={later(-5 / 60)} relative />
      </Example>
    </>
  );
}
