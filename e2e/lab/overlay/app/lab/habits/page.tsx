import { Translations } from '@/i18n/translations';
import { Habits } from './client';

export default function Page() {
  return (
    <Translations ns={['lab', 'icu']}>
      <Habits />
    </Translations>
  );
}
