import { redirect } from '@/i18n/server';

export default function Page() {
  return redirect('/lab/b?from=redirect');
}
