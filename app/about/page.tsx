import type { ResolvingMetadata } from 'next';
import { PageIntro } from '@/components/page-intro';
import { pageMetadata } from '@/i18n/metadata';
import { Link } from '@/i18n/navigation';
import { createTranslation } from '@/i18n/server';

export async function generateMetadata(_: unknown, parent: ResolvingMetadata) {
  const { t } = await createTranslation('about');
  return pageMetadata('/about', { title: t('title'), description: t('lead') }, { parent });
}

export default async function AboutPage() {
  const { t, format, Trans } = await createTranslation('about');
  return (
    <article>
      <PageIntro title={t('title')} lead={t('lead')} />
      <ol className="mt-12 grid gap-6 md:grid-cols-2">
        {t('steps', { returnObjects: true }).map(({ title, text }, index) => (
          <li key={index} className="card">
            <span aria-hidden="true" className="text-sm font-semibold text-accent">
              {format.number(index + 1)}
            </span>
            <h2 className="mt-2 text-xl">{title}</h2>
            <p className="mt-3 text-muted">{text}</p>
          </li>
        ))}
      </ol>
      <p className="mt-12 max-w-2xl text-lg">
        <Trans i18nKey="next" components={{ link: <Link href="/formats" className="link" /> }} />
      </p>
    </article>
  );
}
