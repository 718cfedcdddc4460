import { ownExports } from '../source/exports';
import { contains, readSource, type Node, type Source } from '../source/parse';
import { stringOf } from '../source/values';

// Next lets shared caches keep what it has prerendered, and such a cache would never ask a guard.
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

function allowsSharing(node: Node): boolean {
  const text = node.type === 'TemplateElement' ? node.value.raw : (stringOf(node) ?? '');
  return text.includes('s-maxage=') || (text.includes('public') && text.includes('max-age='));
}

/** The header's name alone is no sign: it may be on an error, or on a request to another server. */
export function asksToBeShared({ program }: Source): boolean {
  const isHeaderName = (node: Node) => stringOf(node)?.toLowerCase() === 'cache-control';
  return contains(program, isHeaderName) && contains(program, allowsSharing);
}

/** Whether a handler may be prerendered, and has not itself asked to be shared. */
export function mayBeStaticHandler(file: string, isStaticByDefault: boolean): boolean {
  let source: Source;
  try {
    source = readSource(file);
  } catch {
    // Next reports the syntax error, and `dev` goes on serving the other routes.
    return true;
  }
  return (isStaticByDefault || asksToBeStatic(source)) && !asksToBeShared(source);
}
