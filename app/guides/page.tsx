import type { ResolvingMetadata } from 'next';
import { PageIntro } from '@/components/page-intro';
import { pageMetadata } from '@/i18n/metadata';
import { Link } from '@/i18n/navigation';
import { createTranslation } from '@/i18n/server';
import type { Href } from '@/i18n/types';
import { articleOf, guides } from './guides';

export async function generateMetadata(_: unknown, parent: ResolvingMetadata) {
  const { t } = await createTranslation('guides');
  return pageMetadata('/guides', { title: t('title'), description: t('lead') }, { parent });
}

export default async function GuidesPage() {
  const { t } = await createTranslation('guides');
  const articles = await Promise.all(guides.map(articleOf));
  return (
    <>
      <PageIntro title={t('title')} lead={t('lead')} />
      <ul className="mt-12 grid gap-6 md:grid-cols-2">
        {articles.map(({ path, locale, dir, title, lead, isTranslated }, index) => (
          <li key={index} className="card">
            <div lang={locale} dir={dir}>
              <h2 className="text-xl">
                <Link href={path as Href} className="link">
                  {title}
                </Link>
              </h2>
              <p className="mt-3 text-muted">{lead}</p>
            </div>
            {!isTranslated && (
              <p className="note mt-5 w-fit px-3 py-1 text-sm">{t('untranslated')}</p>
            )}
          </li>
        ))}
      </ul>
    </>
  );
}
