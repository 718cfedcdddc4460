import path from 'node:path';
import { codeFolder, findModule } from '../files/site-folders';
import { declaredBy, ownExports } from '../source/exports';
import { importDeclarations } from '../source/imports';
import { readSource, type Node, type Source } from '../source/parse';
import { fieldOf, literalOf, nameOf, NOT_LITERAL, unwrap } from '../source/values';

// The site's proxy.ts, read without running it.

export interface ProxyFile {
  /** Its path from the site's root. */
  name: string;
  source: Source;
  /** Nothing if it has no matcher, and so runs for every request. */
  matcher?: unknown;
  /** Whether it calls `createProxy` at all. */
  isOurs: boolean;
  /** Whether it does more than `createProxy()`. */
  hasOwnCode: boolean;
}

function isBareProxy(wrapped: Node | undefined): boolean {
  const node = wrapped && unwrap(wrapped);
  return (
    node?.type === 'CallExpression' &&
    nameOf(node.callee) === 'createProxy' &&
    !node.arguments.length
  );
}

function isStock(statement: Node): boolean {
  if (statement.type === 'ImportDeclaration') return true;
  if (statement.type === 'ExportDefaultDeclaration') return isBareProxy(statement.declaration);
  const declared = declaredBy(statement);
  return (
    declared.length > 0 &&
    declared.every(([name, value]) => name === 'config' || isBareProxy(value))
  );
}

/** Where `--add` moves the proxy that an app had. */
export const OWN_PROXY = 'own-proxy';

export function readProxyFile(
  root: string,
  names = ['proxy', 'middleware'],
  sourceOf = readSource,
): ProxyFile | undefined {
  const name = findModule(root, codeFolder(root), ...names);
  if (!name) return;
  const source = sourceOf(path.join(root, name));
  const exports = ownExports(source);
  const config = exports.has('config') ? literalOf(exports.get('config')) : {};
  if (config === NOT_LITERAL)
    throw new Error(
      `${name}  Next reads "config" without running this file. Spell it out, with no variable in it.`,
    );
  const isOurs = importDeclarations(source).some(({ specifiers }) =>
    specifiers.some((it) => it.type === 'ImportSpecifier' && nameOf(it.imported) === 'createProxy'),
  );
  const { matcher } = config as { matcher?: unknown };
  return { name, source, matcher, hasOwnCode: !source.program.body.every(isStock), isOurs };
}

/** A matcher's entry, or a part of one, as a person would write it. */
export function asCode(value: unknown): string {
  if (typeof value === 'string') return `'${value.replace(/[\\']/g, '\\$&')}'`;
  if (Array.isArray(value)) return `[${value.map(asCode).join(', ')}]`;
  const fields = Object.entries(value as object).map(([key, it]) => `${key}: ${asCode(it)}`);
  return 'source' in (value as object)
    ? `{\n${fields.map((field) => `      ${field},\n`).join('')}    }`
    : `{ ${fields.join(', ')} }`;
}

/** The matcher with more entries. */
export function widenMatcher({ source }: Pick<ProxyFile, 'source'>, more: unknown[]) {
  const entries = [...new Set(more.map(asCode))];
  const node = unwrap(fieldOf(ownExports(source).get('config'), 'matcher')!);
  const old = source.text.slice(node.start, node.end);
  const matcher =
    node.type === 'ArrayExpression'
      ? `[${entries.map((entry) => `\n    ${entry},`).join('')}${old.slice(1)}`
      : `[${[old, ...entries].join(', ')}]`;
  return {
    matcher,
    file: source.text.slice(0, node.start) + matcher + source.text.slice(node.end),
  };
}

/** The patterns of its matcher. Nothing if it has none. */
export const sourcesOf = ({ matcher }: ProxyFile): string[] | undefined =>
  matcher === undefined
    ? undefined
    : [matcher as string | { source: string }]
        .flat()
        .map((it) => (typeof it === 'string' ? it : it.source));
