import { contains, type Node } from '../../source/parse';
import { ancestorsOf, declarationOf, isFunction, parentOf } from '../../source/scope';
import { nameOf } from '../../source/values';

// Whether some code follows the visitor already.

/** The declaration or the function that names a variable. */
const holderOf = (declared: Node | undefined) =>
  declared && ancestorsOf(declared).find((it) => !/Pattern|Property/.test(it.type));

/** Whether it calls a function of such a name, or reads a variable that is made from such a call. */
function usesResultOf(code: Node, names: RegExp, seen = new Set<Node>()): boolean {
  seen.add(code);
  return contains(code, (node) => {
    if (node.type === 'CallExpression' && names.test(nameOf(node.callee) ?? '')) return true;
    const holder = holderOf(declarationOf(node));
    if (holder?.type !== 'VariableDeclarator' || isFunction(holder.init)) return false;
    return !seen.has(holder) && usesResultOf(holder, names, seen);
  });
}

/** A parameter or a prop named `locale`, with no default. */
function isGivenLocale(node: Node): boolean {
  const declared = nameOf(node) === 'locale' && declarationOf(node);
  if (!declared || parentOf(declared)!.type === 'AssignmentPattern') return false;
  return isFunction(holderOf(declared));
}

export const hasVisitorsLocale = (code: Node): boolean =>
  usesResultOf(code, /^(useLocale|getLocale|useTranslation|createTranslation)$/) ||
  contains(code, isGivenLocale);

export const hasVisitorsPath = (code: Node): boolean =>
  usesResultOf(code, /^(useLocalizedPath|localizePath)$/);
