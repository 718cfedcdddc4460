import type { Node, Source } from '../../source/parse';
import { parentOf, withWrappers } from '../../source/scope';
import { keyOf, nameOf } from '../../source/values';
import { codeOf } from './parts';
import { readingOf, SHOWS_ARGUMENT } from './readable';
import { fieldNamesOf } from './t-scopes';
import { fieldIn, type FieldPath, type Flow } from './trail';

// What well-known libraries do with a string, since it cannot be followed into them.

type Call = Extract<Node, { type: 'CallExpression' }>;

const SCHEMA_MESSAGE = /^(message|error|\w+_error)$/;
const SCHEMA_CHECKS_WITH_VALUE =
  /^(min|max|length|regex|gte?|lte?|refine|startsWith|endsWith|includes|multipleOf|minLength|maxLength|matches|oneOf)$/;
const SCHEMA_CHECKS =
  /^(email|url|uuid|int|integer|nonempty|positive|nonnegative|required|string|number)$/;

function rootOf(node: Node): string | undefined {
  if (node.type === 'CallExpression') return rootOf(node.callee);
  return node.type === 'MemberExpression' ? rootOf(node.object) : nameOf(node);
}

/** How a call reads the string at `route` in an argument. Nothing if it is not a known call. */
export function readingInCall(
  source: Source,
  call: Call,
  argument: Node,
  route: FieldPath,
): Flow | undefined {
  const callee = codeOf(source, call.callee);
  const method = keyOf(call.callee) ?? '';
  const field = fieldIn(route);
  const isFirst = call.arguments[0] === argument;

  if (/^(Next)?Response\.json$/.test(callee))
    return isFirst && route.length === 1 && /^(message|error)$/.test(field!) ? 'mostly' : 'never';
  if (SHOWS_ARGUMENT.test(callee)) {
    if (field) return /^(loading|success|error)$/.test(field) ? 'mostly' : readingOf(field);
    return isFirst && !route.length ? 'mostly' : 'never';
  }
  if (/^(z|zod|yup|v)$/.test(rootOf(call.callee) ?? '') || /^(refine|addIssue)$/.test(method)) {
    if (field)
      return route.length === 1 && SCHEMA_MESSAGE.test(field) && method !== 'object'
        ? 'always'
        : 'never';
    const isMessage =
      SCHEMA_CHECKS.test(method) || (SCHEMA_CHECKS_WITH_VALUE.test(method) && !isFirst);
    return isMessage && !route.length ? 'always' : 'never';
  }
  if (callee === 'register' && field)
    return /^(required|message)$/.test(field) ? 'mostly' : 'never';
  if (/^(React\.)?use(Memo|Callback|Effect)$/.test(callee)) return 'ignored';
  if (/^(React\.)?(isValidElement|cloneElement|Children\.(count|only))$/.test(callee) && isFirst)
    return 'ignored';
  if (/^(React(DOM)?\.)?(createPortal|Children\.\w+)$/.test(callee) && isFirst) return 'always';
  if (callee === 'useReactTable') return field === 'header' ? 'mostly' : 'ignored';
  if (/^(accessor|display|group)$/.test(method) && field === 'header') return 'mostly';
}

const COLUMN_TEXTS = ['header', 'headerName', 'footer', 'title', 'meta.label', 'meta.placeholder'];

/** Items of a list, told by the fields that they have. Each keeps its identity apart from its texts. */
const ITEMS = [
  // A table's column, in TanStack Table, MUI and Ant Design.
  { has: ['accessorKey'], shows: COLUMN_TEXTS },
  { has: ['id', 'accessorFn'], shows: COLUMN_TEXTS },
  { has: ['id', 'cell'], shows: COLUMN_TEXTS },
  { has: ['field', 'headerName'], shows: COLUMN_TEXTS },
  { has: ['dataIndex'], shows: COLUMN_TEXTS },
  // A chart's series that holds its own figures.
  { has: ['data'], shows: ['name', 'label'] },
  // An option to choose, and a command of kbar.
  { has: ['value'], shows: ['label'] },
  { has: ['id', 'perform'], shows: ['name', 'subtitle', 'section'] },
];

/** Whether a string is a caption of such an item. `below` is its path, if it stands deeper in. */
export function isCaptionOfItem(node: Node, below: string[] = []): boolean {
  const property = parentOf(withWrappers(node));
  if (property?.type !== 'Property' || below.length > 1) return false;
  const [object, path] = [parentOf(property)!, [keyOf(property) ?? '', ...below]];
  if (parentOf(withWrappers(object))?.type !== 'ArrayExpression')
    return isCaptionOfItem(object, path);
  const fields = fieldNamesOf(object);
  return ITEMS.some(
    ({ has, shows }) => has.every((it) => fields.includes(it)) && shows.includes(path.join('.')),
  );
}
