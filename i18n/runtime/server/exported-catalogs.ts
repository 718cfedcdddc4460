import { publishedLocales, type Locale } from '../site/settings';
import { namespaces } from '../messages/files';
import { partOnDemand, isForBrowser } from '../messages/compile/for-browser';
import { bundledCatalog } from '../messages/load';

// /api/locales in a site of plain files. A file has no query, so each is as the hook reads it.

type Params = { locale: string; namespace: string };

export function generateStaticParams(): Params[] {
  const forBrowser = namespaces.filter(isForBrowser);
  return publishedLocales.flatMap((locale) =>
    forBrowser.map((namespace) => ({ locale, namespace })),
  );
}

export async function GET(_: Request, { params }: { params: Promise<Params> }): Promise<Response> {
  const { locale, namespace } = (await params) as Params & { locale: Locale };
  return Response.json(partOnDemand(await bundledCatalog(locale, namespace), locale, namespace));
}
