import { cookies } from 'next/headers';
import { fromUrl } from '@/i18n/detect';

export async function Tripwire() {
  // Reading a cookie would keep every page from being prerendered.
  if (process.env.I18N_CLEAN_URLS === 'prebuilt') return null;
  if (process.env.I18N_PRERENDERED === '1' && (await fromUrl())) return null;
  if ((await cookies()).has('break-layout')) throw new Error('The layout broke on purpose');
  return null;
}
