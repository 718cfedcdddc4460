import type { Metadata } from 'next';
import Layout, { generateMetadata as layoutMetadata } from './[locale]/layout';
import NotFound, { generateMetadata as notFoundMetadata } from './[locale]/not-found';

// An unknown URL is outside app/[locale]/, so Next would give it no layout and no language.

export async function generateMetadata(): Promise<Metadata> {
  return { ...(await layoutMetadata()), ...(await notFoundMetadata()) };
}

export default function GlobalNotFound() {
  return (
    <Layout>
      <NotFound />
    </Layout>
  );
}
