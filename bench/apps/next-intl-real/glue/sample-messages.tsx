import { NextIntlClientProvider } from 'next-intl';
import { getMessages } from 'next-intl/server';
import type { ReactNode } from 'react';

/** One namespace, picked by hand. */
export async function Messages({ ns, children }: { ns: string; children: ReactNode }) {
  const messages = { [ns]: (await getMessages())[ns] };
  return <NextIntlClientProvider messages={messages}>{children}</NextIntlClientProvider>;
}
