import { getT, Link } from '@/glue/server';

export async function generateMetadata() {
  return { title: (await getT('page'))('key0') };
}

export async function Content() {
  const t = await getT('page');
  return (
    <article>
      <h1>{t('key0')}</h1>
      {Array.from({ length: 39 }, (_, index) => (
        <p key={index}>{t(`key${index + 1}` as 'key1')}</p>
      ))}
      <Link href="/" prefetch={false}>
        ←
      </Link>
    </article>
  );
}
