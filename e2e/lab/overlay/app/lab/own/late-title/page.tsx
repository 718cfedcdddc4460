import { setTimeout } from 'node:timers/promises';
import { connection } from 'next/server';

export async function generateMetadata() {
  await connection();
  return { title: await setTimeout(100, 'Late') };
}

export default async function Page() {
  await connection();
  return null;
}
