import { getLocale, permanentRedirect } from '@/i18n/server';

export default async function Page() {
  await getLocale();
  permanentRedirect('/shop/7');
}
