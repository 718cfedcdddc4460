import { NextIntlClientProvider } from 'next-intl';
import { getMessages } from 'next-intl/server';
import type { ReactNode } from 'react';

export { getTranslations as getT } from 'next-intl/server';
export { default as Link } from 'next/link';

/** The form's namespace, picked by hand. */
export async function FormMessages({ children }: { children: ReactNode }) {
  const { form } = await getMessages();
  return <NextIntlClientProvider messages={{ form }}>{children}</NextIntlClientProvider>;
}
