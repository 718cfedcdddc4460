import { getRequestConfig } from 'next-intl/server';
import * as rootParams from 'next/root-params';

export default getRequestConfig(async () => {
  const locale = await rootParams.locale();
  return { locale, messages: (await import(`../messages/${locale}.json`)).default };
});
