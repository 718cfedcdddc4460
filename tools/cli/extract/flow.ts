import { hasDirective, type Node, type Source } from '../../source/parse';
import { ancestorsOf, isFunction, parentOf, scopeOf } from '../../source/scope';
import { usesOf, variablesIn, withWrappers, type FunctionNode } from '../../source/scope';
import { fieldOf, keyOf, literalOf, nameOf } from '../../source/values';
import { fieldNamesOf, functionName, isAction, isMetadata } from './t-scopes';
import { codeOf } from './parts';
import { isShown, Trail, type Flow, type Place } from './trail';
import { METADATA_FIELDS, readingOf, readingOfAttribute, RECORD_FIELDS } from './readable';
import {
  SHOWS_ARGUMENT,
  tagOf,
  TAKES_NO_TEXT,
  whyVerbatim,
  type Element,
  type Reading,
} from './readable';

// Follows a string to where it ends up, and says how it is read there.

export interface FlowContext {
  source: Source;
  /** The reads of an exported name in other modules. */
  importedUses(source: Source, name: string): { source: Source; node: Node }[];
  /** The function or component of the site's own that a name stands for. */
  functionOf(source: Source, name: Node): { source: Source; fn: FunctionNode } | undefined;
  /** Whether the site's own code declares a name. */
  isOwnName(source: Source, name: Node): boolean;
  /** Whether to go into a component even where the names of its props say enough. */
  goesInside?: boolean;
  /** Whether it follows a formatted value, which `t` shows, and not a text. */
  isValue?: boolean;
  /** The string's place in its row, if it stands in a list of lists. */
  column?: number;
}

/** One use as data outweighs any number as text. */
function combine(flows: Flow[]): Flow {
  if (flows.some(isShown) && flows.includes('never')) return 'both';
  return (
    (['both', 'never', 'always', 'mostly', 'unknown'] as const).find((it) => flows.includes(it)) ??
    'ignored'
  );
}

/** The way from a value down to the string in it: the names of fields, and `[]` for an item. */
type FieldPath = string[];
const ITEM = '[]';

const TAKES_EACH_ITEM = [
  'map',
  'flatMap',
  'forEach',
  'filter',
  'find',
  'findIndex',
  'some',
  'every',
];
const KEEPS_ITEMS = ['filter', 'slice', 'concat', 'toReversed', 'toSorted', 'sort', 'reverse'];
const CHART_TEXTS = /^(categories|labels)$/;
const HOLDS_STYLES = /^(\w*[cC]lassNames?|styles?|sx|css)$/;
const SCHEMA_MESSAGE = /^(message|error|\w+_error)$/;
const SCHEMA_CHECKS_WITH_VALUE =
  /^(min|max|length|regex|gte?|lte?|refine|startsWith|endsWith|includes|multipleOf|minLength|maxLength|matches|oneOf)$/;
const SCHEMA_CHECKS =
  /^(email|url|uuid|int|integer|nonempty|positive|nonnegative|required|string|number)$/;
const ACTION_MESSAGE =
  /^(message|errors?|success|warning|title|description|fieldErrors|formErrors?)$/;

type Call = Extract<Node, { type: 'CallExpression' }>;

function rootOf(node: Node): string | undefined {
  if (node.type === 'CallExpression') return rootOf(node.callee);
  return node.type === 'MemberExpression' ? rootOf(node.object) : nameOf(node);
}

/** `new Response('…', { status: 404 })`. */
const isFailure = (call: { arguments: Node[] }) =>
  Number(literalOf(fieldOf(call.arguments[1], 'status'))) >= 400;

/** The `value` of `const [value, setValue] = useState()`, for a call of either function. */
function stateSetBy(call: Call): Node | undefined {
  const { callee } = call;
  const isState = (it: Node | null | undefined) =>
    it?.type === 'CallExpression' && (keyOf(it.callee) ?? nameOf(it.callee)) === 'useState';
  const scope = callee.type === 'Identifier' && scopeOf(callee.name, callee);
  const setters = scope
    ? [...(variablesIn(scope).get(callee.name) ?? [])].map((it) => parentOf(parentOf(it)!))
    : [];
  for (const declarator of isState(call) ? [parentOf(call)] : setters) {
    if (
      declarator?.type === 'VariableDeclarator' &&
      declarator.id.type === 'ArrayPattern' &&
      isState(declarator.init)
    )
      return declarator.id.elements[0] ?? undefined;
  }
}

class Follower {
  constructor(
    private readonly context: FlowContext,
    private readonly trail: Trail,
  ) {}

  /** How the string at `route` inside the value of `inner` is read. */
  follow(inner: Node, route: FieldPath): Flow {
    const node = withWrappers(inner);
    const parent = parentOf(node);
    if (!parent) return 'ignored';
    return this.trail.pass(this.context.source, node, route.length > 0, () =>
      this.step(node, parent, route),
    );
  }

  private step(node: Node, parent: Node, route: FieldPath): Flow {
    switch (parent.type) {
      case 'JSXAttribute':
        return this.inAttribute(parent, route);
      case 'JSXExpressionContainer':
        return this.inJsx(parent, route);
      case 'ConditionalExpression':
        return parent.test === node ? 'ignored' : this.follow(parent, route);
      case 'LogicalExpression':
        return parent.left === node && parent.operator === '&&'
          ? 'ignored'
          : this.follow(parent, route);
      case 'TemplateLiteral':
        return parentOf(parent)?.type === 'TaggedTemplateExpression'
          ? 'never'
          : this.follow(parent, route);
      case 'BinaryExpression':
        if (parent.operator === '+') return this.follow(parent, route);
        return route.length ? 'ignored' : 'never';
      case 'SwitchCase':
      case 'SwitchStatement':
        return 'never';
      case 'ArrayExpression':
        return this.follow(parent, [ITEM, ...route]);
      case 'SpreadElement':
        return this.follow(parentOf(parent)!, route);
      case 'Property':
        return parent.value === node ? this.inField(parent, route) : 'never';
      case 'MemberExpression':
        return parent.object === node ? this.inMember(parent, route) : 'never';
      case 'VariableDeclarator':
        return this.inDeclaration(parent.id, route);
      case 'AssignmentPattern':
        return this.inDeclaration(parent.left, route);
      case 'AssignmentExpression':
        return parent.left === node ? 'ignored' : this.inAssignment(parent.left, route);
      case 'CallExpression':
        return parent.callee === node
          ? this.follow(parent, route)
          : this.inCall(parent, node, route);
      case 'ReturnStatement':
        return this.asResult(ancestorsOf(parent).find(isFunction)!, route);
      case 'ArrowFunctionExpression':
        return this.asResult(parent, route);
      case 'ForOfStatement':
        return parent.left.type === 'VariableDeclaration' && route[0] === ITEM
          ? this.inDeclaration(parent.left.declarations[0]!.id, route.slice(1))
          : 'unknown';
      case 'NewExpression':
        // A class of the site's own is taken to keep the fields that it is given.
        if (route.length && this.context.isOwnName(this.context.source, parent.callee))
          return this.follow(parent, route);
        return nameOf(parent.callee)?.endsWith('Response') && !route.length && isFailure(parent)
          ? 'mostly'
          : 'unknown';
      case 'JSXSpreadAttribute': {
        const inside = this.inComponent(parentOf(parentOf(parent)!) as Element, route);
        return inside === 'unknown' && route.length ? readingOf(route.at(-1)!) : inside;
      }
      default:
        return /^(TS|Export|Unary|IfStatement)/.test(parent.type) ? 'ignored' : 'unknown';
    }
  }

  private inJsx(container: Node, route: FieldPath): Flow {
    const parent = parentOf(container)!;
    if (parent.type === 'JSXAttribute') return this.inAttribute(parent, route);
    if (route.some((step) => step !== ITEM)) return 'ignored';
    return parent.type === 'JSXElement' && whyVerbatim(parent) ? 'never' : 'always';
  }

  private inAttribute(attribute: Extract<Node, { type: 'JSXAttribute' }>, route: FieldPath): Flow {
    const name = nameOf(attribute.name) ?? '';
    if (name === 'key') return 'ignored';
    const element = parentOf(parentOf(attribute)!) as Element;
    const reading = readingOfAttribute(element, name);
    const field = route.findLast((step) => step !== ITEM);
    // `name` may be a caption, and `value` a figure to show. Only the component's own code can say.
    if (reading === 'never')
      return /^(name|value)$/.test(name) && isShown(this.inComponent(element, [name, ...route]))
        ? 'mostly'
        : reading;
    const byName = field === 'name' ? 'mostly' : field ? readingOf(field) : reading;
    const goesInside = byName === 'unknown' || (this.context.goesInside && route.length > 0);
    const inside = goesInside ? this.inComponent(element, [name, ...route]) : 'unknown';
    if (inside !== 'unknown') return inside;
    return CHART_TEXTS.test(field ?? '') && /Chart/.test(tagOf(element)) ? 'mostly' : byName;
  }

  /** Where a name says nothing, the component's own code may. */
  private inComponent(element: Element, route: FieldPath): Flow {
    return this.inParameter(element.openingElement.name, 0, route);
  }

  private inParameter(name: Node, index: number, route: FieldPath): Flow {
    const { source, fn } = this.context.functionOf(this.context.source, name) ?? {};
    const parameter = fn?.params[index];
    if (!source || !parameter) return 'unknown';
    const flow = new Follower({ ...this.context, source }, this.trail).inDeclaration(
      parameter,
      route,
    );
    return flow === 'ignored' ? 'unknown' : flow;
  }

  private inAssignment(target: Node, route: FieldPath): Flow {
    const scope = target.type === 'Identifier' ? scopeOf(target.name, target) : undefined;
    // A module's own variable outlives the request, and so must not hold one visitor's language.
    if (!scope || scope.type === 'Program') return 'unknown';
    return combine(usesOf(target).map((use) => this.follow(use, route)));
  }

  private inField(property: Node, route: FieldPath): Flow {
    if (HOLDS_STYLES.test(keyOf(property) ?? '')) return 'never';
    const object = parentOf(property)!;
    if (
      fieldNamesOf(object).some((name) => RECORD_FIELDS.has(name)) &&
      !ancestorsOf(object).some(isFunction)
    ) {
      const isRecord = parentOf(object)?.type === 'ArrayExpression';
      if (isRecord) return 'never';
    }
    return this.follow(object, [keyOf(property) ?? '?', ...route]);
  }

  private inMember(member: Extract<Node, { type: 'MemberExpression' }>, route: FieldPath): Flow {
    const [key, [step, ...rest]] = [keyOf(member), route];
    const call = parentOf(withWrappers(member));
    const isCalled = call?.type === 'CallExpression' && call.callee === withWrappers(member);
    if (key === 'length') return 'ignored';
    if (step === undefined)
      return isCalled && /^(toUpperCase|trim)$/.test(key ?? '')
        ? this.follow(call, route)
        : 'never';
    if (!isCalled || step !== ITEM)
      return key === undefined || key === step ? this.follow(member, rest) : 'ignored';

    const [callback] = call.arguments;
    const flows: Flow[] = [];
    if (TAKES_EACH_ITEM.includes(key ?? '') && isFunction(callback) && callback.params[0])
      flows.push(this.inDeclaration(callback.params[0], rest));
    if (KEEPS_ITEMS.includes(key ?? '')) flows.push(this.follow(call, route));
    if (key === 'find' || key === 'at') flows.push(this.follow(call, rest));
    if (key === 'includes' || key === 'indexOf') flows.push(rest.length ? 'ignored' : 'never');
    return flows.length ? combine(flows) : 'unknown';
  }

  /** `pattern` is a variable or a parameter that gets the value. */
  private inDeclaration(pattern: Node, route: FieldPath): Flow {
    if (pattern.type === 'AssignmentPattern') return this.inDeclaration(pattern.left, route);
    if (pattern.type === 'ObjectPattern') {
      const property = pattern.properties.find((it) => keyOf(it) === route[0]);
      if (property?.type === 'Property') return this.inDeclaration(property.value, route.slice(1));
      const rest = pattern.properties.find((it) => it.type === 'RestElement');
      return rest ? this.inDeclaration(rest.argument, route) : 'ignored';
    }
    const { column } = this.context;
    if (pattern.type === 'ArrayPattern' && column !== undefined && route.join() === ITEM) {
      const name = pattern.elements[column];
      return name ? this.inDeclaration(name, []) : 'unknown';
    }
    if (pattern.type !== 'Identifier') return 'unknown';
    if (isMetadata(parentOf(pattern)!)) return asMetadata(route);

    const isTopLevel =
      !ancestorsOf(parentOf(pattern)!).some(isFunction) &&
      !(isFunction(parentOf(pattern)) && parentOf(pattern)!.type !== 'FunctionDeclaration');
    const imported = isTopLevel ? this.context.importedUses(this.context.source, pattern.name) : [];
    return combine([
      ...usesOf(pattern).map((use) => this.follow(use, route)),
      ...imported.map(({ source, node }) => this.inOtherModule(source, node, route)),
    ]);
  }

  private inOtherModule(source: Source, node: Node, route: FieldPath): Flow {
    return new Follower({ ...this.context, source }, this.trail).follow(node, route);
  }

  private inCall(call: Call, argument: Node, route: FieldPath): Flow {
    const callee = codeOf(this.context.source, call.callee);
    const method = keyOf(call.callee) ?? '';
    const field = route.findLast((step) => step !== ITEM);
    const isFirst = call.arguments[0] === argument;

    if (TAKES_NO_TEXT.test(callee))
      return this.context.isValue && field && /^t/.test(callee) ? 'always' : 'never';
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
    if (callee === 'useReactTable') return field === 'header' ? 'mostly' : 'ignored';
    if (/^(accessor|display|group)$/.test(method) && field === 'header') return 'mostly';
    if (callee === 'Object.values' || callee === 'Object.freeze')
      return this.follow(call, callee === 'Object.values' ? [ITEM, ...route.slice(1)] : route);
    const state = stateSetBy(call);
    // A switch does not change what is in state, so a text there is data as well.
    if (state && /always|mostly|both/.test(this.inDeclaration(state, route))) return 'both';
    const inside = this.inParameter(call.callee, call.arguments.indexOf(argument as never), route);
    if (inside !== 'unknown') return inside;
    // A string that code is given may be stored or compared. A field of a larger thing seldom is.
    return route.length ? 'unknown' : 'never';
  }

  /** The value is what a function returns. */
  private asResult(fn: Node, route: FieldPath): Flow {
    if (!isFunction(fn)) return 'unknown';
    const name = functionName(fn);
    if (name === 'generateMetadata') return asMetadata(route);
    if (isAction(fn) && (fn.async || hasDirective(this.context.source.program, 'use server'))) {
      const [field] = route;
      return !field || ACTION_MESSAGE.test(field) ? 'mostly' : 'never';
    }
    if (/^[A-Z][a-z]/.test(name ?? '')) return route.length ? 'unknown' : 'always';

    const parent = parentOf(fn)!;
    if (parent.type === 'CallExpression') {
      if (keyOf(parent.callee) === 'map') return this.follow(parent, [ITEM, ...route]);
      const isMemo = /^(React\.)?useMemo$/.test(codeOf(this.context.source, parent.callee));
      return isMemo ? this.follow(parent, route) : 'unknown';
    }
    // Each call of it stands for its result.
    return fn.type === 'FunctionDeclaration' && fn.id
      ? this.inDeclaration(fn.id, route)
      : this.follow(fn, route);
  }
}

function asMetadata(route: FieldPath): Flow {
  const field = route.findLast((step) => step !== ITEM) ?? '';
  const isAbout = route.every(
    (step) => !/^(authors|other|alternates|icons|verification)$/.test(step),
  );
  return isAbout && METADATA_FIELDS.has(field) ? 'always' : 'never';
}

function columnOf(node: Node): number | undefined {
  const [row, table] = ancestorsOf(node);
  if (row?.type !== 'ArrayExpression' || table?.type !== 'ArrayExpression') return;
  const hasSpread = row.elements.some((it) => it?.type === 'SpreadElement');
  return hasSpread ? undefined : row.elements.findIndex((it) => it === node);
}

export interface Readings {
  reading: Reading | 'both';
  /** Where it is shown. */
  places: Place[];
  /** Whether it also goes where it cannot be followed. */
  isPartlyUnseen: boolean;
}

export function readingAt(node: Node, context: FlowContext): Readings {
  const trail = new Trail();
  const flow = new Follower({ ...context, column: columnOf(node) }, trail).follow(node, []);
  return {
    reading: flow === 'ignored' ? 'unknown' : flow,
    places: trail.places,
    isPartlyUnseen: trail.hasUnknown,
  };
}
