import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { getLocale } from '../server';

type Params = Record<string, unknown>;
type List = (props: never) => Params[] | Promise<Params[]>;

const sameValue = (listed: unknown, asked: unknown) =>
  [String(listed), String([listed].flat().map((it) => encodeURIComponent(String(it))))].includes(
    String(asked ?? ''),
  );

async function isListed(list: List, holder: object): Promise<boolean> {
  const asked = await (holder as { params: Promise<Params> }).params;
  const params: Params = { ...asked, locale: await getLocale() };
  const listed = await list({ params } as never);
  return listed.some((item) =>
    Object.entries(item).every(([name, value]) => sameValue(value ?? '', params[name])),
  );
}

// `dynamicParams = false` for a clean URL, which Next renders on request. The plugin applies these.

export function onlyListed<Props extends object>(
  Page: (props: Props) => ReactNode | Promise<ReactNode>,
  list: List,
) {
  return async function Listed(props: Props) {
    return (await isListed(list, props)) ? <Page {...props} /> : notFound();
  };
}

export function handleOnlyListed<Request, Context extends object, Answer>(
  handle: (request: Request, context: Context) => Answer,
  list: List,
) {
  return async (request: Request, context: Context) =>
    (await isListed(list, context)) ? await handle(request, context) : notFound();
}
