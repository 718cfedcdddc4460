import { getLocale } from '@/i18n/server';

export default async function Image() {
  return new Response(`[${await getLocale()}] image of a kind`);
}
