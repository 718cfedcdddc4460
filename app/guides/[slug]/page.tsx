import type { ResolvingMetadata } from 'next';
import { notFound } from 'next/navigation';
import { PageIntro } from '@/components/page-intro';
import { pageMetadata } from '@/i18n/metadata';
import { createTranslation } from '@/i18n/server';
import { articleOf, findGuide, guides } from '../guides';

type Props = { params: Promise<{ slug: string }> };

const read = async ({ params }: Props) => articleOf(findGuide((await params).slug) ?? notFound());

/** For the prerendered layout, which calls it once for each language. */
export function generateStaticParams({ params }: { params: object }) {
  const { locale = '' } = params as { locale?: string };
  return guides.map(({ articles }) => ({ slug: (articles[locale] ?? articles.en)!.about.slug }));
}

export async function generateMetadata(props: Props, parent: ResolvingMetadata) {
  const { title, lead, versions } = await read(props);
  const { slug } = await props.params;
  return pageMetadata(`/guides/${slug}`, { title, description: lead }, { parent, versions });
}

export default async function GuidePage(props: Props) {
  const { title, lead, Body, locale: language, dir } = await read(props);
  const { t, locale } = await createTranslation('guides');
  return (
    <div className="max-w-2xl">
      {language.split('-')[0] !== locale.split('-')[0] && (
        <p role="note" className="mb-10 rounded-xl bg-well px-5 py-4">
          {t('notTranslated', { language })}
        </p>
      )}
      <article lang={language} dir={dir}>
        <PageIntro title={title} lead={lead} />
        <Body />
      </article>
    </div>
  );
}
