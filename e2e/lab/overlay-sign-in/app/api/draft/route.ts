import { draftMode } from 'next/headers';
import { redirect } from '@/i18n/server';

export async function POST() {
  (await draftMode()).enable();
  redirect('/sv/u/ada');
}
