import { setTimeout } from 'node:timers/promises';
import { notFound } from 'next/navigation';

export default async function Page({ params }: { params: Promise<{ id: string }> }) {
  const { id } = await params;
  await setTimeout(50);
  if (id === 'gone') notFound();
  if (id === 'broken') throw new Error('The page broke on purpose');
  return <h1>{id}</h1>;
}
