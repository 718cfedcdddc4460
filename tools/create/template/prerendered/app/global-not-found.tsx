import type { Metadata } from 'next';
import type { ElementType } from 'react';
import { getLocale } from '../i18n/server';
import RootLayout, { generateMetadata as layoutMetadata } from './[locale]/layout';
import NotFound, { generateMetadata as notFoundMetadata } from './[locale]/not-found';

// An unknown URL is outside app/[locale]/, so Next would give it no layout and no language.

export async function generateMetadata(): Promise<Metadata> {
  return { ...(await layoutMetadata()), ...(await notFoundMetadata()) };
}

// Any slot that the layout has, such as `@modal`, stays empty here.
const Layout = RootLayout as ElementType;

export default async function GlobalNotFound() {
  return (
    <Layout params={Promise.resolve({ locale: await getLocale() })}>
      <NotFound />
    </Layout>
  );
}
