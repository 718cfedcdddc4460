import { realPathOf, roleOf, routeOf } from '../source/app-folder';
import type { Edits } from '../source/edits';
import { contains } from '../source/parse';
import { keyOf, stringOf } from '../source/values';
import type { Analysis } from './analyse';
import { takeMetadata } from './wrap';

/**
 * If some metadata has a link such as `canonical: './'`: the route of each page, by its file. These
 * get server/with-public-links.ts.
 */
export function pagesWithRelativeLinks({ app, graph }: Analysis): Map<string, string> {
  const hasOne = graph.files().some((file) => {
    const source = graph.moduleOf(file)?.source;
    // This only spares most files the walk.
    if (!source || !/canonical|openGraph/.test(source.text)) return false;
    return contains(source.program, (node) => {
      const isLink = node.type === 'Property' && ['canonical', 'url'].includes(keyOf(node) ?? '');
      return isLink && Boolean(stringOf(node.value)?.startsWith('./'));
    });
  });
  const pages = hasOne ? app.files.filter((file) => roleOf(app, file) === 'page') : [];
  const routes = new Map(pages.map((file) => [realPathOf(app, file), routeOf(file)]));
  // A page whose `metadata` another module imports must keep that export.
  for (const file of graph.files()) {
    const { imports = [], passedOn = [], stars = [] } = graph.moduleOf(file) ?? {};
    const named = [...imports, ...passedOn].filter(([, { name }]) => /metadata|\*/i.test(name));
    for (const specifier of [...named.map(([, it]) => it.specifier), ...stars])
      routes.delete(graph.resolve(file, specifier) ?? '');
  }
  return routes;
}

/** The code that gives a page `withPublicLinks` for its metadata. */
export function publicLinksCode(edits: Edits, pattern: string, from: string): string[] {
  const own = takeMetadata(edits);
  if (!own) return [];
  return [
    own.import ?? '',
    `import { withPublicLinks as $withPublicLinks } from ${from};`,
    `const $metadata = $withPublicLinks(${own.name}, ${JSON.stringify(pattern)});`,
    'export { $metadata as generateMetadata };',
  ];
}
