import { Translations } from '@/i18n/translations';
import { Theirs } from './client';

export default function Page() {
  return (
    <Translations ns="lab">
      <Theirs />
    </Translations>
  );
}
