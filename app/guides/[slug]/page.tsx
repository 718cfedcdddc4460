import type { ResolvingMetadata } from 'next';
import { notFound } from 'next/navigation';
import { PageIntro } from '@/components/page-intro';
import { pageMetadata } from '@/i18n/metadata';
import { Link } from '@/i18n/navigation';
import { createTranslation } from '@/i18n/server';
import type { Href } from '@/i18n/types';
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
  const { title, lead, Body, locale: language, dir, versions, isTranslated } = await read(props);
  const { t } = await createTranslation('guides');
  const following = guides[guides.findIndex((it) => it.versions === versions) + 1];
  const next = following && (await articleOf(following));
  return (
    <div className="max-w-2xl">
      {!isTranslated && (
        <p role="note" className="note mb-10 px-5 py-4">
          {t('notTranslated', { language })}
        </p>
      )}
      <article lang={language} dir={dir}>
        <PageIntro title={title} lead={lead} />
        <Body />
      </article>
      <p className="mt-12 flex flex-wrap justify-between gap-x-8 gap-y-3 border-t border-line pt-6">
        <Link href="/guides" className="link">
          {t('all')}
        </Link>
        {next && (
          <Link href={next.path as Href} className="link">
            {t('next', { title: next.title })}
          </Link>
        )}
      </p>
    </div>
  );
}
