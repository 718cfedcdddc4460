import fs from 'node:fs';
import path from 'node:path';
import { roleOf, routeOf } from '../source/app-folder';
import { contains } from '../source/parse';
import { keyOf, stringOf } from '../source/values';
import type { Analysis } from './analyse';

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
  const routes = new Map(
    pages.map((file) => [fs.realpathSync(path.join(app.dir, file)), routeOf(file)]),
  );
  // A page whose `metadata` another module imports must keep that export.
  for (const file of graph.files()) {
    const { imports = [], passedOn = [], stars = [] } = graph.moduleOf(file) ?? {};
    const named = [...imports, ...passedOn].filter(([, { name }]) => /metadata|\*/i.test(name));
    for (const specifier of [...named.map(([, it]) => it.specifier), ...stars])
      routes.delete(graph.resolve(file, specifier) ?? '');
  }
  return routes;
}
