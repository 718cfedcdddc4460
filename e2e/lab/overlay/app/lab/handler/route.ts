import { createTranslation } from '@/i18n/server';

export async function GET() {
  return new Response((await createTranslation('lab')).t('text'));
}
