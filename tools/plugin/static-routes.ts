import { ownExports } from '../source/exports';
import { contains, readSource, type Source } from '../source/parse';
import { stringOf } from '../source/values';

// Next lets shared caches keep what it has built ahead, and such a cache would never ask a guard.
// So the proxy must know which route handlers those may be. In doubt, a handler is one of them.

function asksToBeStatic(source: Source): boolean {
  const exports = ownExports(source);
  const hidesExports = source.program.body.some(({ type }) => type === 'ExportAllDeclaration');
  return (
    hidesExports ||
    exports.has('revalidate') ||
    exports.has('generateStaticParams') ||
    (exports.has('dynamic') && stringOf(exports.get('dynamic')) !== 'force-dynamic')
  );
}

function namesCacheControl({ program }: Source): boolean {
  return contains(program, (node) => stringOf(node)?.toLowerCase() === 'cache-control');
}

/** Whether a handler may be built ahead, and leaves its `Cache-Control` to Next. */
export function mayBeStaticHandler(file: string, isStaticByDefault: boolean): boolean {
  let source: Source;
  try {
    source = readSource(file);
  } catch {
    // Next reports the syntax error, and `dev` goes on serving the other routes.
    return true;
  }
  return (isStaticByDefault || asksToBeStatic(source)) && !namesCacheControl(source);
}
