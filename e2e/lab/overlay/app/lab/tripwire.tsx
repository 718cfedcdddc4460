import { cookies } from 'next/headers';

export async function Tripwire() {
  if ((await cookies()).has('break-layout')) throw new Error('The layout broke on purpose');
  return null;
}
