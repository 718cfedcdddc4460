import type { ResolvingMetadata } from 'next';
import { Code } from '@/components/code';
import { Counter } from '@/components/counter';
import { HeroCard } from '@/components/hero-card';
import { PageIntro } from '@/components/page-intro';
import { pageMetadata } from '@/i18n/metadata';
import { Link } from '@/i18n/navigation';
import { createTranslation } from '@/i18n/server';

const SERVER_SAMPLE = `const { t } = await createTranslation('home');
t('server.result', { language });`;

const CLIENT_SAMPLE = `const { t } = useTranslation('counter');
t('clicks', { count });`;

export async function generateMetadata(_: unknown, parent: ResolvingMetadata) {
  const { t } = await createTranslation(['home', 'common']);
  return pageMetadata(
    '/',
    {
      title: `${t('common:site.name')} · ${t('title')}`,
      description: t('lead'),
    },
    { parent },
  );
}

export default async function HomePage() {
  const { t, locale } = await createTranslation('home');
  return (
    <div className="space-y-16 sm:space-y-20">
      <div className="grid items-center gap-12 lg:grid-cols-[1fr_29rem]">
        <PageIntro title={t('title')} lead={t('lead')}>
          <Link href="/formats" className="button">
            {t('seeFormats')}
          </Link>
          <Link href="/about" className="button button-quiet">
            {t('howItWorks')}
          </Link>
        </PageIntro>
        <HeroCard />
      </div>

      <div className="grid gap-6 md:grid-cols-2">
        <section className="card flex flex-col gap-4">
          <h2 className="text-xl">{t('server.title')}</h2>
          <p className="grow text-muted">{t('server.text')}</p>
          <p className="flex min-h-11 items-center text-lg font-medium text-accent">
            {t('server.result', { language: locale })}
          </p>
          <Code>{SERVER_SAMPLE}</Code>
        </section>
        <section className="card flex flex-col gap-4">
          <h2 className="text-xl">{t('client.title')}</h2>
          <p className="grow text-muted">{t('client.text')}</p>
          <Counter />
          <Code>{CLIENT_SAMPLE}</Code>
        </section>
      </div>

      <div className="grid gap-10 md:grid-cols-3">
        {t('people', { returnObjects: true }).map(({ title, text }, index) => (
          <section key={index} className="min-w-0 border-s-2 border-accent ps-5">
            <h2 className="text-lg">{title}</h2>
            <p className="mt-3 text-muted">{text}</p>
          </section>
        ))}
      </div>
    </div>
  );
}
