import { walk, type Node, type Source } from '../../source/parse';
import { keyOf, nameOf } from '../../source/values';
import { codeOf, partsOf } from '../extract/parts';
import { attributeOf, attributesOf, tagOf, type Element } from '../extract/readable';
import type { Rewrites } from '../extract/rewrites';
import { hasVisitorsPath } from './ours';
import type { Outcome } from './outcome';

// Links and forms that go past our `Link`, and so lead from /sv/a to /b.

const REASON =
  'a plain link or form drops the language. Use `Link`, or a path from `useLocalizedPath()`';

const inside = (value: Node): Node =>
  value.type === 'JSXExpressionContainer' ? value.expression : value;

/** What an address is known to start with. */
function startOf(address: Node): string {
  const [first] = partsOf(address);
  return first?.kind === 'text' ? first.text : '';
}

/** `/about`, but not `/logo.png`, `/api/…` or `//other.example`. */
const isPageOfSite = (start: string) => /^\/(?!\/|api\/)[^.]*$/.test(start);

const linksIn = ({ code }: Rewrites, { file }: Source) =>
  [...code.graph.moduleOf(file)!.imports].flatMap(([local, binding]) => {
    const origin = code.graph.originOfImport(file, binding);
    const isOurs = origin.name === 'Link' && /i18n.*navigation/i.test(origin.file);
    return isOurs || origin.file === 'next/link' ? local : [];
  });

/** Whether an element is a `Link`, is told to be one, or is the site's own and has one in its module. */
function goesThroughLink(rewrites: Rewrites, source: Source, element: Element): boolean {
  const { name } = element.openingElement;
  const own = rewrites.code.functionOf(source, name);
  if (own && linksIn(rewrites, own.source).length) return true;
  const given = attributesOf(element).flatMap(({ value }) => (value ? inside(value) : []));
  const links = linksIn(rewrites, source);
  return [name, ...given].some((it) => it.type !== 'Literal' && links.includes(nameOf(it) ?? ''));
}

/** `<a>`, or a component that may well be one, such as `Anchor` or `Menu.Item`. */
const mayBeAnchor = (name: string) => /^a$|^[A-Z]|\./.test(name) && !/form$/i.test(name);

function addressOfElement(rewrites: Rewrites, source: Source, element: Element): Node | undefined {
  const tag = tagOf(element);
  const value = attributeOf(element, /form$/i.test(tag) ? 'action' : 'href')?.value;
  if (!value || /^(link|use|image|base)$/.test(tag) || attributeOf(element, 'download')) return;
  const address = inside(value);
  // One that is computed may be the site's own, unless it opens elsewhere.
  const mayBeOwn =
    address.type !== 'Literal' &&
    !attributeOf(element, 'target') &&
    mayBeAnchor(codeOf(source, element.openingElement.name));
  const isListed = startOf(address) ? isPageOfSite(startOf(address)) : mayBeOwn;
  return isListed && !goesThroughLink(rewrites, source, element) ? address : undefined;
}

/** The path in `location.href = '/about'`, `location.assign('/about')` or `window.open('/about')`. */
function addressInScript(node: Node): Node | undefined {
  const lastName = (it: Node) => keyOf(it) ?? nameOf(it);
  const navigates = (it: Node) =>
    it.type === 'MemberExpression' &&
    (lastName(it.object) === 'location' ||
      (lastName(it.object) === 'window' && /^(location|open)$/.test(keyOf(it) ?? '')));
  const address =
    (node.type === 'AssignmentExpression' && navigates(node.left) && node.right) ||
    (node.type === 'CallExpression' && navigates(node.callee) && node.arguments[0]);
  return address && isPageOfSite(startOf(address)) ? address : undefined;
}

export function listPlainLinks(rewrites: Rewrites, source: Source): Outcome['skipped'] {
  const places: Outcome['skipped'] = [];
  walk(source.program, (node) => {
    const address =
      node.type === 'JSXElement' ? addressOfElement(rewrites, source, node) : addressInScript(node);
    if (!address || hasVisitorsPath(address)) return;
    const found = rewrites.found(source, address.start, codeOf(source, address));
    places.push({ ...found, reason: REASON });
  });
  return places;
}
