import fs from 'node:fs';
import { visit } from 'jsonc-parser';
import { isInside } from '../../files/paths';
import { isProse } from './readable';
import type { Found, Rewrites } from './rewrites';

const REASON = 'it is in a JSON file. Unless that is sample data, move its texts to a catalog';

/** The JSON files with prose in them that the site's code imports, each by its first text. */
export function listJsonFiles(rewrites: Rewrites): (Found & { reason: string })[] {
  const { graph, root, runtime } = rewrites.code;
  const imported = rewrites.sources().flatMap(({ file }) => {
    const { imports, loads } = graph.moduleOf(file)!;
    return [...imports.values(), ...loads].flatMap((it) => graph.targetsOf(file, it.specifier));
  });
  const isOwnData = (file: string) =>
    file.endsWith('.json') &&
    isInside(file, root) &&
    !isInside(file, runtime) &&
    !/node_modules|package\.json$/.test(file);

  return [...new Set(imported)].filter(isOwnData).flatMap((file) => {
    const text = fs.readFileSync(file, 'utf8');
    let first: Found | undefined;
    visit(text, {
      onLiteralValue(value: unknown, start) {
        if (typeof value === 'string' && isProse(value))
          first ??= rewrites.found({ file, text }, start, value);
      },
    });
    return first ? { ...first, reason: REASON } : [];
  });
}
