import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { getLocale } from '../server';

type Params = Record<string, unknown>;
type List = (props: never) => Params[] | Promise<Params[]>;

const sameValue = (listed: unknown, asked: unknown) =>
  [String(listed), String([listed].flat().map((it) => encodeURIComponent(String(it))))].includes(
    String(asked ?? ''),
  );

/** `dynamicParams = false` for a clean URL, which Next renders on request. The plugin applies it. */
export function onlyListed<Props extends object>(
  Page: (props: Props) => ReactNode | Promise<ReactNode>,
  list: List,
) {
  return async function Listed(props: Props) {
    const asked = await (props as { params: Promise<Params> }).params;
    const params: Params = { ...asked, locale: await getLocale() };
    const listed = await list({ params } as never);
    const fits = (item: Params) =>
      Object.entries(item).every(([name, value]) => sameValue(value ?? '', params[name]));
    return listed.some(fits) ? <Page {...props} /> : notFound();
  };
}
