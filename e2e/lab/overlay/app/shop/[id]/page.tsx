import type { ResolvingMetadata } from 'next';
import { notFound } from 'next/navigation';
import { pageMetadata } from '@/i18n/metadata';
import { Link } from '@/i18n/navigation';
import { createTranslation, redirect } from '@/i18n/server';
import { Probe } from '../probe';

type Props = { params: Promise<{ id: string }> };

export const generateMetadata = async ({ params }: Props, parent: ResolvingMetadata) =>
  pageMetadata(`/shop/${(await params).id}`, {}, { parent });

export default async function Page({ params }: Props) {
  const { id } = await params;
  if (id === 'gone') notFound();
  // Not awaited, on purpose.
  if (id === 'old') redirect('/shop/日本語');
  const { t } = await createTranslation('lab');
  return (
    <>
      <h1>
        {t('title')} {decodeURIComponent(id)}
      </h1>
      <Link href="/shop/8?a=1">next</Link> <Link href="/wiki/a/b">wiki</Link>{' '}
      <Link href="/de/shop/9">in German</Link> <Link href="/sv/shop/9">in Swedish</Link>{' '}
      <Link href="/account" prefetch={false}>
        account
      </Link>
      <Probe />
    </>
  );
}
