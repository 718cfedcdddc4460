import 'server-only';
import { notFound } from 'next/navigation';
import type { ComponentType } from 'react';
import { getLocale } from './create-translation';

// A clean URL is served from the mirror, which has no `[locale]` folder and is rendered on request.
// The plugin applies these there, so that a page behaves as it does on a language URL.

type Params = Record<string, unknown>;
type Holder = { params: Promise<Params> };
type List = (props: { params: Params }) => Params[] | Promise<Params[]>;

const sameValue = (listed: unknown, asked: unknown) =>
  [String(listed), String([listed].flat().map((it) => encodeURIComponent(String(it))))].includes(
    String(asked ?? ''),
  );

// Next too lists a route's pages only once. The key is the language and the parameters above.
const lists = new WeakMap<List, Map<string, Promise<Params[]>>>();
const MOST_LISTS = 1000;

async function isListed(list: List, params: Params, above: string[]): Promise<boolean> {
  const known = lists.get(list) ?? new Map<string, Promise<Params[]>>();
  lists.set(list, known);
  const parent = Object.fromEntries(above.map((name) => [name, params[name]]));
  const key = JSON.stringify(parent);
  if (known.size > MOST_LISTS || process.env.NODE_ENV === 'development') known.clear();
  if (!known.has(key)) known.set(key, Promise.resolve(list({ params: parent })));
  const listed = await known.get(key)!.catch((error) => {
    known.delete(key);
    throw error;
  });
  return listed.some((item) =>
    Object.entries(item).every(([name, value]) => sameValue(value ?? '', params[name])),
  );
}

/** For `dynamicParams = false`: `generateStaticParams`, and the names of the parameters that it gets. */
type OnlyListed = [list: List, above: string[]];

async function withLocale<T>(holder: T, onlyListed?: OnlyListed): Promise<T> {
  const params = { ...(await (holder as Holder).params), locale: await getLocale() };
  if (onlyListed && !(await isListed(onlyListed[0], params, onlyListed[1]))) notFound();
  return { ...holder, params: Promise.resolve(params) };
}

/** A page, a layout or a slot's default. */
export function mirrorComponent<Props extends object>(
  Component: ComponentType<Props>,
  onlyListed?: OnlyListed,
) {
  return async function Mirrored(props: Props) {
    return <Component {...await withLocale(props, onlyListed)} />;
  };
}

/** `generateMetadata`, `generateViewport` or an image. */
export function mirrorFunction<Props, Rest extends unknown[], Result>(
  run: (props: Props, ...rest: Rest) => Result,
) {
  return async (props: Props, ...rest: Rest) => await run(await withLocale(props), ...rest);
}

export function mirrorHandler<Request, Context, Answer>(
  handle: (request: Request, context: Context) => Answer,
  onlyListed?: OnlyListed,
) {
  return async (request: Request, context: Context) =>
    await handle(request, await withLocale(context, onlyListed));
}
