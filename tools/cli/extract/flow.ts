import { hasDirective, type Node, type Source } from '../../source/parse';
import { ancestorsOf, isFunction, parentOf, scopeOf } from '../../source/scope';
import { usesOf, variablesIn, withWrappers, type FunctionNode } from '../../source/scope';
import { fieldOf, keyOf, literalOf, nameOf } from '../../source/values';
import { isShownByChart, printsText } from './charts';
import { functionName, isAction, isMetadata } from './t-scopes';
import { codeOf, shownText } from './parts';
import { isCaptionOfItem, readingInCall } from './libraries';
import { fieldIn, isShown, ITEM, Trail, type FieldPath, type Flow, type Place } from './trail';
import { METADATA_FIELDS, readingOf, readingOfAttribute } from './readable';
import { elementsAround, TAKES_NO_TEXT, whyVerbatim, type Element, type Reading } from './readable';

// Follows a string to where it ends up, and says how it is read there.

export interface FlowContext {
  source: Source;
  /** The reads of an exported name in other modules. */
  importedUses(source: Source, name: string): { source: Source; node: Node }[];
  /** The function or component of the site's own that a name stands for. */
  functionOf(source: Source, name: Node): { source: Source; fn: FunctionNode } | undefined;
  /** Whether the site's own code declares a name. */
  isOwnName(source: Source, name: Node): boolean;
  /** Whether a variable picks one of several whole messages there, and so is data. */
  isPicked?(source: Source, read: Node): boolean;
  /** Whether it follows the caption of a column, an option or the like, which a library only shows. */
  isCaption?: boolean;
  /** Whether it follows a formatted value, which `t` shows, and not a text. */
  isValue?: boolean;
  /** The string's place in its row, if it stands in a list of lists. */
  column?: number;
}

/** One use as data, or one that cannot be followed, outweighs any number as text. */
function combine(flows: Flow[]): Flow {
  if (flows.some(isShown) && flows.some((it) => it === 'never' || it === 'unknown')) return 'both';
  return (
    (['both', 'never', 'always', 'mostly', 'unknown'] as const).find((it) => flows.includes(it)) ??
    'ignored'
  );
}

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
const KEEPS_TEXT = ['toUpperCase', 'trim'];
const CHANGES_TEXT = ['toLowerCase', 'replace', 'replaceAll'];
const CUTS_TEXT = ['slice', 'substring', 'substr', 'charAt', 'at', 'split'];
const HOLDS_STYLES = /^(\w*[cC]lassNames?|styles?|sx|css)$/;
const ACTION_MESSAGE =
  /^(message|errors?|success|warning|title|description|fieldErrors|formErrors?)$/;

/** Where `Object.entries` puts a value, in each of its pairs. */
const ENTRY_VALUE = '1';

type Call = Extract<Node, { type: 'CallExpression' }>;
type ArrayPattern = Extract<Node, { type: 'ArrayPattern' }>;

/** Where a call's result has the string of its first argument. A callback stands for what it returns. */
function routeInResult(callee: string, method: string | undefined, route: FieldPath) {
  if (method === 'map') return [ITEM, ...route];
  if (method === 'flatMap') return route[0] === ITEM ? route : [ITEM, ...route];
  if (callee === 'Object.values') return [ITEM, ...route.slice(1)];
  if (callee === 'Object.entries') return [ITEM, ENTRY_VALUE, ...route.slice(1)];
  if (callee === 'Object.freeze') return route;
}

/** For the class in `error instanceof ShopError`: the reads of `error` that follow that test. */
function readsOfInstance(className: Node): Node[] {
  const test = parentOf(className);
  if (test?.type !== 'BinaryExpression' || test.operator !== 'instanceof') return [];
  return usesOf(test.left).filter((read) => read.start > test.end);
}

/** `new Response('…', { status: 404 })`. */
const isFailure = (call: { arguments: Node[] }) =>
  Number(String(literalOf(fieldOf(call.arguments[1], 'status')))) >= 400;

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
    const { source, isPicked, isCaption } = this.context;
    if (!route.length && isPicked?.(source, inner)) return 'never';
    return this.trail.pass(source, node, route, () => {
      const flow = this.step(node, parent, route);
      return flow === 'unknown' && isCaption && route.length ? 'mostly' : flow;
    });
  }

  private step(node: Node, parent: Node, route: FieldPath): Flow {
    switch (parent.type) {
      case 'JSXAttribute':
        return this.inProp(elementsAround(parent)[0]!, [nameOf(parent.name) ?? '', ...route]);
      case 'JSXExpressionContainer':
        return parentOf(parent)!.type === 'JSXAttribute'
          ? this.step(parent, parentOf(parent)!, route)
          : this.inChild(parent, route);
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
        if (nameOf(parent.callee) === 'Set' && route[0] === ITEM) return this.follow(parent, route);
        // A class of the site's own is taken to keep the fields that it is given.
        if (route.length && this.context.isOwnName(this.context.source, parent.callee))
          return this.follow(parent, route);
        return nameOf(parent.callee)?.endsWith('Response') && !route.length && isFailure(parent)
          ? 'mostly'
          : 'unknown';
      case 'JSXSpreadAttribute':
        return route.length ? this.inProp(elementsAround(parent)[0]!, route) : 'unknown';
      default:
        return /^(TS|Export|Unary|IfStatement)/.test(parent.type) ? 'ignored' : 'unknown';
    }
  }

  inChild(child: Node, route: FieldPath): Flow {
    const parent = parentOf(child)!;
    if (route.some((step) => step !== ITEM)) return 'ignored';
    if (parent.type !== 'JSXElement') return 'always';
    if (whyVerbatim(parent)) return 'never';
    const isBlank = (it: Node) => it.type === 'JSXText' && !shownText(it.value);
    const isAlone = parent.children.every((it) => it === child || isBlank(it));
    const inside = isAlone && !route.length && this.inComponent(parent, ['children']);
    return !inside || inside === 'ignored' || isShown(inside) ? 'always' : inside;
  }

  /** `route` starts with the prop. The site's own component says how it is read, and else its name. */
  private inProp(element: Element, route: FieldPath): Flow {
    const [name = '', ...below] = route;
    if (name === 'key') return below.length ? 'ignored' : 'never';
    if (HOLDS_STYLES.test(name)) return 'never';
    if (isShownByChart(element, route)) return 'mostly';
    const reading = readingOfAttribute(element, name);
    const field = fieldIn(below);
    const byName = field && reading !== 'never' ? readingOf(field) : reading;
    const inside = this.inComponent(element, route);
    if (!inside || (inside === 'ignored' && !below.length)) return byName;
    if (!isShown(inside)) return inside;
    return byName === 'unknown' ? inside : byName === 'never' ? 'mostly' : byName;
  }

  private inComponent(element: Element, route: FieldPath): Flow | undefined {
    const count = this.trail.places.length;
    const flow = this.inParameter(element.openingElement.name, 0, route);
    // A prop that is only shown is looked up where it is given.
    if (flow && isShown(flow) && route.length === 1) this.trail.places.length = count;
    return flow;
  }

  /** Nothing if the function is not the site's own. */
  private inParameter(name: Node, index: number, route: FieldPath): Flow | undefined {
    const { source, fn } = this.context.functionOf(this.context.source, name) ?? {};
    const parameter = fn?.params[index];
    if (!source || !parameter) return;
    return new Follower({ ...this.context, source }, this.trail).inDeclaration(parameter, route);
  }

  private inAssignment(target: Node, route: FieldPath): Flow {
    if (target.type === 'MemberExpression' && target.object.type === 'ThisExpression')
      return this.inInstance(target, [keyOf(target) ?? '?', ...route]);
    const scope = target.type === 'Identifier' ? scopeOf(target.name, target) : undefined;
    // A module's own variable outlives the request, and so must not hold one visitor's language.
    if (!scope || scope.type === 'Program') return 'unknown';
    return combine(usesOf(target).map((use) => this.follow(use, route)));
  }

  /** A class keeps the string, as an error does its message. `instanceof` says where it turns up. */
  private inInstance(inside: Node, route: FieldPath): Flow {
    const owner = ancestorsOf(inside).find((it) => it.type === 'ClassDeclaration');
    const id = owner?.type === 'ClassDeclaration' && owner.id;
    if (!id) return 'unknown';
    const { source, importedUses } = this.context;
    const uses = [
      ...usesOf(id).map((node) => ({ source, node })),
      ...importedUses(source, id.name),
    ];
    const flows = uses.flatMap((use) =>
      readsOfInstance(use.node).map((read) => this.inOtherModule(use.source, read, route)),
    );
    // An instance may be made before a switch, or far from any page.
    return flows.some((it) => isShown(it) || it === 'both') ? 'both' : 'unknown';
  }

  private inField(property: Node, route: FieldPath): Flow {
    if (HOLDS_STYLES.test(keyOf(property) ?? '')) return 'never';
    return this.follow(parentOf(property)!, [keyOf(property) ?? '?', ...route]);
  }

  private inMember(member: Extract<Node, { type: 'MemberExpression' }>, route: FieldPath): Flow {
    const [key, [step, ...rest]] = [keyOf(member), route];
    const call = parentOf(withWrappers(member));
    const isCalled = call?.type === 'CallExpression' && call.callee === withWrappers(member);
    if (key === 'length') return route.length ? 'ignored' : 'never';
    if (step === undefined) return isCalled ? this.inMethod(call, key ?? '') : 'never';
    if (!isCalled || step !== ITEM)
      return key === undefined || key === step ? this.follow(member, rest) : 'ignored';

    const [callback] = call.arguments;
    const flows: Flow[] = [];
    if (TAKES_EACH_ITEM.includes(key ?? '') && callback)
      flows.push(this.inCallback(callback, rest));
    if (KEEPS_ITEMS.includes(key ?? '')) flows.push(this.follow(call, route));
    if (key === 'find' || key === 'at') flows.push(this.follow(call, rest));
    if (/^(includes|indexOf|has)$/.test(key ?? '')) flows.push(rest.length ? 'ignored' : 'never');
    return flows.length ? combine(flows) : 'unknown';
  }

  /** A method of the string itself. */
  private inMethod(call: Call, name: string): Flow {
    if (KEEPS_TEXT.includes(name)) return this.follow(call, []);
    if (CHANGES_TEXT.includes(name)) {
      this.trail.keepsValue = true;
      return this.follow(call, []);
    }
    if (!CUTS_TEXT.includes(name)) return 'never';
    const count = this.trail.places.length;
    const flow = this.follow(call, name === 'split' ? [ITEM] : []);
    if (!isShown(flow) && flow !== 'both') return 'never';
    const [from, to] = call.arguments.map(literalOf);
    const isShortened = /^s[lu]/.test(name) && from === 0 && to !== 1;
    this.trail.noteCut(count, isShortened);
    return flow;
  }

  private inCallback(callback: Node, route: FieldPath): Flow {
    if (nameOf(callback) === 'Boolean') return 'ignored';
    if (!isFunction(callback)) return this.inParameter(callback, 0, route) ?? 'unknown';
    return callback.params[0] ? this.inDeclaration(callback.params[0], route) : 'ignored';
  }

  private inArrayPattern({ elements }: ArrayPattern, route: FieldPath): Flow {
    const [step, ...rest] = route;
    const index = step === ITEM && !rest.length ? this.context.column : undefined;
    if (index !== undefined || step === ENTRY_VALUE) {
      const name = elements[index ?? Number(ENTRY_VALUE)];
      return name ? this.inDeclaration(name, rest) : 'unknown';
    }
    if (step !== ITEM) return 'unknown';
    // Any of the names may get the item.
    const flows = elements.map((it) => {
      if (it?.type === 'RestElement') return this.inDeclaration(it.argument, route);
      return it ? this.inDeclaration(it, rest) : 'ignored';
    });
    return combine(flows);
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
    if (pattern.type === 'ArrayPattern') return this.inArrayPattern(pattern, route);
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
    if (TAKES_NO_TEXT.test(callee))
      return this.context.isValue && fieldIn(route) && /^t/.test(callee) ? 'always' : 'never';
    const state = stateSetBy(call);
    const inState = state && this.inDeclaration(state, route);
    const known = readingInCall(this.context.source, call, argument, route);
    if (known) return isShown(known) && /never|both/.test(inState ?? '') ? 'both' : known;
    const inResult = routeInResult(callee, keyOf(call.callee), route);
    if (inResult && call.arguments[0] === argument) return this.follow(call, inResult);

    // A switch does not change what is in state, so a text there is data as well.
    if (inState && inState !== 'ignored') return isShown(inState) ? 'both' : inState;
    const inside = this.inParameter(call.callee, call.arguments.indexOf(argument as never), route);
    if (inside && inside !== 'unknown') return inside;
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
    if (printsText(fn) && !route.length) return 'mostly';

    const parent = parentOf(fn)!;
    if (parent.type === 'CallExpression') {
      if (/^(map|flatMap)$/.test(keyOf(parent.callee) ?? '')) return this.follow(fn, route);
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
  const field = fieldIn(route) ?? '';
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
  /** Whether all of its ways end with nothing that reads it. */
  isUnread: boolean;
}

export function readingAt(node: Node, context: FlowContext): Readings {
  const trail = new Trail();
  const isCaption = !context.isValue && isCaptionOfItem(node);
  const follower = new Follower({ ...context, isCaption, column: columnOf(node) }, trail);
  const isChild = node.type === 'JSXText' || node.type === 'JSXExpressionContainer';
  const found = isChild ? follower.inChild(node, []) : follower.follow(node, []);
  const flow = isShown(found) && trail.keepsValue ? 'both' : found;
  return {
    reading: flow === 'ignored' ? 'unknown' : flow,
    isUnread: flow === 'ignored' && !trail.hasUnknown,
    places: trail.placesToLookUp(),
    isPartlyUnseen: trail.hasUnknown,
  };
}
