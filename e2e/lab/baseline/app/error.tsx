'use client';

import { PageIntro } from '@/components/page-intro';

export default function ErrorPage({ retry }: { retry: () => void }) {
  return (
    <PageIntro title="Something went wrong" lead="The page could not be shown.">
      <button className="button" onClick={() => retry()}>
        Try again
      </button>
    </PageIntro>
  );
}
