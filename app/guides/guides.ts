import type { MDXContent } from 'mdx/types';
import { bestVersion } from '@/i18n/metadata';
import { getLocale } from '@/i18n/server';

interface Article {
  default: MDXContent;
  about: { slug: string; title: string; lead: string };
}

const files = Object.entries(import.meta.glob<Article>('./articles/*/*.mdx', { eager: true }));

/** A guide is a folder, with an article for each language that it exists in. */
export const guides = [...new Set(files.map(([file]) => file.split('/').at(-2)))].map((folder) => {
  const articles = files
    .filter(([file]) => file.includes(`/${folder}/`))
    .map(([file, article]) => [file.split('/').at(-1)!.replace('.mdx', ''), article] as const);
  return {
    articles: Object.fromEntries(articles),
    versions: Object.fromEntries(
      articles.map(([tag, { about }]) => [tag, `/guides/${about.slug}`]),
    ),
  };
});

/** By its slug in any language, encoded or not. */
export const findGuide = (slug: string) =>
  guides.find(({ articles }) =>
    Object.values(articles).some(({ about }) => [about.slug, encodeURI(about.slug)].includes(slug)),
  );

/** The article that this visitor gets, with its language. */
export async function articleOf({ articles, versions }: (typeof guides)[number]) {
  const best = await bestVersion(versions);
  const { default: Body, about } = articles[best.locale]!;
  const isTranslated = best.locale.split('-')[0] === (await getLocale()).split('-')[0];
  return { ...best, ...about, Body, versions, isTranslated };
}
