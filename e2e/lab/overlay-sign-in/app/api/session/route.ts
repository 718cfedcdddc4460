import { randomUUID } from 'node:crypto';
import { auth } from '@/auth';

export function POST() {
  const email = `${randomUUID()}@example.com`;
  return auth.api.signUpEmail({ body: { name: 'Ada', email, password: email }, asResponse: true });
}
