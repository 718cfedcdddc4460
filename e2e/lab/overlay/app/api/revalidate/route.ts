import { revalidateTag } from 'next/cache';
import { revalidatePage } from '@/i18n/server';

export async function POST(request: Request) {
  const path = await request.text();
  if (path) revalidatePage(path);
  else revalidateTag('stamp', { expire: 0 });
  return new Response();
}
