import type { Node } from 'estree';
import { isMap, isScalar, isSeq, parseDocument } from 'yaml';
import { hasLetters, isAddress, isToken, readingOf } from '../extract/readable';
import type { Span } from './types';

// The strings that people read in front matter, in an exported object and in a component's props.

export interface Field extends Span {
  /** The names and indexes that lead to it. */
  path: (string | number)[];
  value: string;
}

const ALSO_READ = /^(lead|excerpt|abstract|teaser|subhead|bio)$/;

export function isReadable({ path, value }: Pick<Field, 'path' | 'value'>): boolean {
  const name = path.findLast((it) => typeof it === 'string') ?? '';
  const reading = ALSO_READ.test(name) ? 'always' : readingOf(name);
  const isText = reading === 'always' || (reading === 'mostly' && !isToken(value));
  return isText && hasLetters(value) && !isAddress(value);
}

/** `offset` is where the YAML starts in its file. */
export function fieldsOfYaml(yaml: string, offset: number): Field[] {
  const { contents, errors } = parseDocument(yaml);
  if (errors[0])
    throw new Error(`its front matter is not YAML: ${errors[0].message.split('\n')[0]}`);

  function fieldsIn(node: unknown, path: Field['path']): Field[] {
    if (isMap(node))
      return node.items.flatMap((it) => fieldsIn(it.value, [...path, String(it.key)]));
    if (isSeq(node)) return node.items.flatMap((it, at) => fieldsIn(it, [...path, at]));
    if (!isScalar(node) || typeof node.value !== 'string') return [];
    const [start, end] = node.range!;
    // A block of text takes its last line break along.
    const { length } = yaml.slice(start, end).trimEnd();
    return [{ path, value: node.value, start: offset + start, end: offset + start + length }];
  }
  return fieldsIn(contents, []).filter(isReadable);
}

/** Only what is spelt out: objects, lists and strings, and the declarations that hold them. */
export function fieldsOfScript(node: Node | null | undefined, path: Field['path']): Field[] {
  switch (node?.type) {
    case 'Program':
      return node.body.flatMap((it) => fieldsOfScript(it, path));
    case 'ExpressionStatement':
      return fieldsOfScript(node.expression, path);
    case 'ExportNamedDeclaration':
      return fieldsOfScript(node.declaration, path);
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id, init }) =>
        id.type === 'Identifier' ? fieldsOfScript(init, [...path, id.name]) : [],
      );
    case 'ObjectExpression':
      return node.properties.flatMap((it) => fieldsOfScript(it, path));
    case 'Property': {
      const { key, value, computed } = node;
      const name = key.type === 'Literal' ? key.value : key.type === 'Identifier' && key.name;
      return computed ? [] : fieldsOfScript(value, [...path, String(name)]);
    }
    case 'ArrayExpression':
      return node.elements.flatMap((it, at) => fieldsOfScript(it, [...path, at]));
    case 'Literal':
    case 'TemplateLiteral': {
      const value =
        node.type === 'Literal'
          ? node.value
          : !node.expressions.length && node.quasis[0]!.value.cooked;
      const [start, end] = node.range!;
      return typeof value === 'string' ? [{ path, value, start, end }].filter(isReadable) : [];
    }
    default:
      return [];
  }
}
