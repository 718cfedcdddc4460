import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as TypeScript from 'typescript';
import { isTypeScript, walk, type Node, type Source } from '../../source/parse';
import { keyOf, nameOf, unwrap } from '../../source/values';

/** `node` is anything that only React can show, such as an element or `false`. */
export type ValueKind = 'text' | 'number' | 'text or nothing' | 'number or nothing' | 'node';

export interface Types {
  kindOf(source: Source, node: Node): ValueKind;
  /** The strings that a value can be, if its type lists them. */
  wordsOf(source: Source, node: Node): string[];
  /** Whether an element's component takes a string as its child, and no element. */
  takesOnlyText(source: Source, element: Node): boolean;
  /** False where the type allows only certain strings. */
  takesAnyString(source: Source, node: Node): boolean;
}

const NAMES_OF_NODES = /^(children|icon|.*(Icon|Element|Node|Slot|Component))$|^render/;

function guessKind(wrapped: Node): ValueKind {
  const node = unwrap(wrapped);
  let hasJsx = false;
  walk(node, (it) => void (hasJsx ||= it.type.startsWith('JSX')));
  const named = node.type === 'CallExpression' ? node.callee : node;
  const isGuarded = node.type === 'LogicalExpression' && node.operator === '&&';
  return hasJsx || isGuarded || NAMES_OF_NODES.test(keyOf(named) ?? nameOf(named) ?? '')
    ? 'node'
    : 'text';
}

/** The site's own TypeScript, if it has one with this API. */
function loadTypeScript(root: string): typeof TypeScript | undefined {
  try {
    const ts = createRequire(path.join(root, 'package.json'))('typescript') as typeof TypeScript;
    return 'createProgram' in ts && fs.existsSync(path.join(root, 'tsconfig.json'))
      ? ts
      : undefined;
  } catch {
    return undefined;
  }
}

function createProgram(ts: typeof TypeScript, root: string, files: string[]): TypeScript.Program {
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const declarations = fileNames.filter((name) => name.endsWith('.d.ts'));
  return ts.createProgram([...declarations, ...files.filter(isTypeScript)], {
    ...options,
    incremental: false,
  });
}

/** Asks the type checker, which starts at the first question. In JavaScript, names must do. */
export function createTypes(root: string, files: string[]): Types {
  const ts = loadTypeScript(root);
  let program: TypeScript.Program | undefined;

  function find(source: Source, { start, end }: Node) {
    if (!ts || !isTypeScript(source.file)) return;
    program ??= createProgram(ts, root, files);
    const file = program.getSourceFile(source.file);
    // TypeScript drops a byte-order mark.
    const shift = source.text.length - (file?.text.length ?? 0);
    const inside = (node: TypeScript.Node): TypeScript.Node | undefined => {
      if (node.pos > start - shift || node.end < end - shift) return;
      const isIt =
        node.end === end - shift && node.getStart(file) === start - shift && ts.isExpression(node);
      return isIt ? node : ts.forEachChild(node, inside);
    };
    const found = file && inside(file);
    return (
      found && { expression: found as TypeScript.Expression, checker: program.getTypeChecker() }
    );
  }

  const membersOf = (type: TypeScript.Type) => (type.isUnion() ? type.types : [type]);

  return {
    kindOf(source, node) {
      const found = find(source, node);
      if (!ts || !found) return guessKind(node);
      const { Any, Null, Undefined, NumberLike, StringLike } = ts.TypeFlags;
      const members = membersOf(found.checker.getTypeAtLocation(found.expression));
      if (members.some(({ flags }) => flags & Any)) return guessKind(node);
      const present = members.filter(({ flags }) => !(flags & (Null | Undefined)));
      if (!present.every(({ flags }) => flags & (NumberLike | StringLike))) return 'node';
      const kind = present.every(({ flags }) => flags & NumberLike) ? 'number' : 'text';
      return present.length < members.length ? `${kind} or nothing` : kind;
    },
    wordsOf(source, node) {
      const found = find(source, node);
      const members = found ? membersOf(found.checker.getTypeAtLocation(found.expression)) : [];
      // The member of an enum cannot be compared with a string.
      const isWord = (it: TypeScript.Type): it is TypeScript.StringLiteralType =>
        it.isStringLiteral() && !(it.flags & ts!.TypeFlags.EnumLiteral);
      return members.every(isWord) ? members.map(({ value }) => value) : [];
    },
    takesOnlyText(source, element) {
      const { expression, checker } = find(source, element) ?? {};
      if (!ts || !checker || !expression || !ts.isJsxElement(expression)) return false;
      const children = checker
        .getContextualType(expression.openingElement.attributes)
        ?.getProperty('children');
      const type = children && checker.getNonNullableType(checker.getTypeOfSymbol(children));
      return Boolean(type && type.flags & ts.TypeFlags.String);
    },
    takesAnyString(source, node) {
      const found = find(source, node);
      const wanted = found?.checker.getContextualType(found.expression);
      if (!ts || !wanted) return true;
      const members = membersOf(wanted);
      return (
        !members.some((it) => it.isStringLiteral()) ||
        members.some(({ flags }) => flags & (ts.TypeFlags.String | ts.TypeFlags.Intersection))
      );
    },
  };
}
