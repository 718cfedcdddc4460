import { bestVersion, pageMetadata } from '@/i18n/metadata';
import { createTranslation } from '@/i18n/server';

type Props = { params: Promise<{ slug: string }> };
const versions = { en: '/blog/hello', sv: '/blog/hej', de: '/blog/C#' };

export const generateMetadata = async ({ params }: Props) =>
  pageMetadata(`/blog/${(await params).slug}`, {}, { versions });

export default async function Page() {
  const { t } = await createTranslation('lab');
  return <h1>{`${t('title')} written in ${(await bestVersion(versions)).locale}`}</h1>;
}
