import jsep from 'jsep';
import { numbersFor, formsOf, type PluralForm } from '../../../i18n/runtime/messages/plurals';
import { groupBy } from '../store/units';

const OPERATORS: Record<string, (a: number, b: number) => number | boolean> = {
  '||': (a, b) => Boolean(a || b),
  '&&': (a, b) => Boolean(a && b),
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => Math.trunc(a / b),
  '%': (a, b) => a % b,
};

/** The part of C that gettext allows. Anything else gives NaN. */
function evaluate(expression: jsep.Expression, n: number): number {
  const node = expression as jsep.CoreExpression;
  const of = (part: jsep.Expression) => evaluate(part, n);
  if (node.type === 'Literal') return typeof node.value === 'number' ? node.value : NaN;
  if (node.type === 'Identifier' && node.name === 'n') return n;
  const isKnown = (...parts: number[]) => !parts.some(Number.isNaN);
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const value = of(node.argument);
    return isKnown(value) ? Number(!value) : NaN;
  }
  if (node.type === 'ConditionalExpression') {
    const test = of(node.test);
    return isKnown(test) ? of(test ? node.consequent : node.alternate) : NaN;
  }
  if (node.type !== 'BinaryExpression') return NaN;
  const [a, b] = [of(node.left), of(node.right)];
  return isKnown(a, b) ? Number(OPERATORS[node.operator]?.(a, b)) : NaN;
}

export interface FormOrder {
  count: number;
  /** Which msgstr each of the locale's forms takes. */
  indexes: [PluralForm, number][];
  /** The numbers below 200 that get another text than gettext would give them. */
  unmatched: number[];
}

const NUMBERS = [...Array(200).keys()];

/** Matches a `Plural-Forms` header with CLDR's forms, by the numbers that take each. */
export function orderByHeader(header: string, locale: string): FormOrder | undefined {
  const [, count, formula] =
    /nplurals\s*=\s*(\d+)\s*;\s*plural\s*=([^;]{1,1000})(;|$)/.exec(header) ?? [];
  let tree: jsep.Expression;
  try {
    tree = jsep(formula!);
  } catch {
    return;
  }
  const indexOf = (n: number) => evaluate(tree, n);
  if (!NUMBERS.every((n) => indexOf(n) >= 0 && indexOf(n) < Number(count))) return;

  const rules = new Intl.PluralRules(locale);
  const forms = formsOf(locale, '');
  // i18next has `_zero` in every language, so 0 need not share a form.
  const formOf = (n: number) => (n === 0 ? 'zero' : rules.select(n));
  const chosen = new Map(
    (['zero', ...forms] as const).map((form) => {
      const numbers = [...NUMBERS, 1_000_000].filter((n) => formOf(n) === form);
      const votes = [...groupBy(numbers, (n) => String(indexOf(n))).values()];
      const [most] = votes.sort((a, b) => b.length - a.length);
      // A form for fractions has no number in gettext.
      return [form, most ? indexOf(most[0]!) : Number(count) - 1];
    }),
  );
  const unmatched = NUMBERS.filter((n) => chosen.get(formOf(n)) !== indexOf(n));
  if (!forms.includes('zero') && chosen.get('zero') === chosen.get(rules.select(0)))
    chosen.delete('zero');
  return { count: Number(count), indexes: [...chosen], unmatched };
}

/** With no header, gettext's custom: the forms that whole numbers take, in CLDR's order. */
export function orderByCustom(count: number, locale: string): FormOrder {
  const forms = formsOf(locale, '');
  const counted = forms.filter((form) => numbersFor(locale, { stem: '', form }).length);
  const order = forms.length === count ? forms : counted;
  const indexes = forms.map((form): [PluralForm, number] => [
    form,
    order.includes(form) ? order.indexOf(form) : count - 1,
  ]);
  return { count: order.length, indexes, unmatched: [] };
}
