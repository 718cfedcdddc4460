import type { Edits } from '../../source/edits';
import { parentOf } from '../../source/scope';
import type { Text } from './find';
import type { Message } from './message';
import { wordsOf } from './parts';
import { splitAtChoice, type Either } from './picks';
import { attributeOf, tagOf } from './readable';
import type { FileRewrite } from './translators';

// The code that takes the place of a text.

export interface Code {
  /** It is called last, when all edits are known. */
  write(): string;
  isElement?: boolean;
}

function objectCode(entries: Message['values']): string {
  const fields = [...entries].map(([name, code]) =>
    code() === name ? name : `${name}: ${code()}`,
  );
  return `{ ${fields.join(', ')} }`;
}

export function callCode(t: string, key: string, { values }: Message): string {
  return `${t}(${key}${values.size ? `, ${objectCode(values)}` : ''})`;
}

export function elementCode(
  start: string,
  { values, components }: Message,
  lineBreak: string,
  indent: string,
): string {
  const props = Object.entries({ values, components })
    .filter(([, entries]) => entries.size)
    .map(([name, entries]) => `${name}={${objectCode(entries)}}`);
  const oneLine = `<${[start, ...props].join(' ')} />`;
  if (oneLine.length + lineBreak.length <= 100 && !oneLine.includes('\n')) return oneLine;
  return `<${[start, ...props].join(lineBreak + indent)}${lineBreak}/>`;
}

export function testCode({ test, equals }: Either, edits: Edits): string {
  const code = edits.textOf(test);
  if (equals !== undefined) return `${code} === ${edits.quote(equals)}`;
  return /^(Conditional|Assignment|Sequence)/.test(test.type) ? `(${code})` : code;
}

/** Whether the `? :` that a text becomes needs parentheses where it stands. */
export const isOperand = ({ node, parts }: Text): boolean =>
  Boolean(splitAtChoice(parts)) && /^(Logical|Binary|Member|TS|Await)/.test(parentOf(node)!.type);

/** An `<option>` with no value sends its text, which must not change with the language. */
export function isSentByOption({ node, place }: Text): boolean {
  const parent = parentOf(node);
  if (place !== 'children' || parent?.type !== 'JSXElement') return false;
  return tagOf(parent) === 'option' && !attributeOf(parent, 'value');
}

export function keepOptionValue(text: Text, { edits }: FileRewrite): void {
  const option = parentOf(text.node);
  if (option?.type !== 'JSXElement' || !isSentByOption(text)) return;
  const value = wordsOf(text.parts);
  edits.insert(
    option.openingElement.name.end,
    /["&]/.test(value) ? ` value={${edits.quote(value)}}` : ` value="${value}"`,
  );
}
