import { isFixed, matchPattern } from '../../i18n/runtime/routing/patterns';
import { isListed } from '../../i18n/runtime/routing/public-paths';
import { realPathOf, roleOf, routeOf } from '../source/app-folder';
import type { Edits } from '../source/edits';
import { contains } from '../source/parse';
import { keyOf, stringOf } from '../source/values';
import type { Analysis } from './analyse';
import { takeMetadata } from './wrap';

export interface LinkedPage {
  pattern: string;
  /** Whether `publicPaths` may list it, and it does not call `pageMetadata` itself. */
  isPublic: boolean;
}

/** Whether some metadata has a link such as `canonical: './'`. */
const hasRelativeLink = ({ graph }: Analysis) =>
  graph.files().some((file) => {
    const source = graph.moduleOf(file)?.source;
    // This only spares most files the walk.
    if (!source || !/canonical|openGraph/.test(source.text)) return false;
    return contains(source.program, (node) => {
      const isLink = node.type === 'Property' && ['canonical', 'url'].includes(keyOf(node) ?? '');
      return isLink && Boolean(stringOf(node.value)?.startsWith('./'));
    });
  });

/** The pages that get server/with-public-links.ts, by their files. */
export function pagesWithLinks(analysis: Analysis, publicPaths: string[]): Map<string, LinkedPage> {
  const { app, graph } = analysis;
  const needsAll = hasRelativeLink(analysis);
  const routes = new Map<string, LinkedPage>();
  for (const name of app.files.filter((it) => roleOf(app, it) === 'page')) {
    const [file, pattern] = [realPathOf(app, name), routeOf(app, name)];
    const imports = [...(graph.moduleOf(file)?.imports.values() ?? [])];
    const mayBeListed =
      isListed(publicPaths, pattern, pattern) ||
      (!isFixed(pattern) && publicPaths.some((it) => matchPattern(pattern, it)));
    const isPublic =
      mayBeListed && !name.includes('@') && !imports.some((it) => it.name === 'pageMetadata');
    if (isPublic || needsAll) routes.set(file, { pattern, isPublic });
  }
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
export function publicLinksCode(edits: Edits, page: LinkedPage, from: string): string[] {
  const own = takeMetadata(edits);
  if (!own) return [];
  return [
    own.import ?? '',
    `import { withPublicLinks as $withPublicLinks } from ${from};`,
    `const $metadata = $withPublicLinks(${own.name}, ${JSON.stringify(page.pattern)}, ${page.isPublic});`,
    'export { $metadata as generateMetadata };',
  ];
}
