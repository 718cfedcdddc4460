import type { Catalog } from '@/i18n/types';
import { PageIntro } from './page-intro';

/** The error pages load with every page, so they read their few strings without i18next. */
export function errorText(catalog: Catalog | undefined, key: string): string | undefined {
  const texts = Object.values(catalog?.layers ?? {}).map((messages) => messages[key]);
  return texts.find(Boolean) as string | undefined;
}

/** With no catalog at all it shows signs, which are in no wrong language. */
export function ErrorMessage({ catalog, retry }: { catalog?: Catalog; retry: () => void }) {
  return (
    <PageIntro title={errorText(catalog, 'title') ?? '⚠'} lead={errorText(catalog, 'text')}>
      <button className="button" onClick={() => retry()}>
        {errorText(catalog, 'retry') ?? '↻'}
      </button>
    </PageIntro>
  );
}
