import { contains, walk, type Node, type Source } from '../../source/parse';
import { keyOf, nameOf, stringOf } from '../../source/values';
import { codeOf } from '../extract/parts';
import type { Rewrites } from '../extract/rewrites';
import { hasVisitorsLocale } from './ours';
import type { Outcome } from './outcome';
import { dependenciesOf } from './packages';

// Some libraries bring words of their own, such as the names of months. No catalog has those.

const CALENDAR =
  /^(@fullcalendar\/react|flatpickr|react-(flatpickr|day-picker|datepicker|big-calendar|calendar))$/;

/** The provider that tells each library the language, and its prop. */
const PROVIDERS: Record<string, [tag: string, prop: string]> = {
  'react-aria-components': ['I18nProvider', 'locale'],
  antd: ['ConfigProvider', 'locale'],
  '@mui/x-date-pickers': ['LocalizationProvider', 'adapterLocale'],
  '@mantine/dates': ['DatesProvider', 'settings'],
  '@clerk/nextjs': ['ClerkProvider', 'localization'],
};

/** `<DayPicker>` or `flatpickr(input)` with no locale in it, which names the days and months in English. */
function isEnglishCalendar({ code }: Rewrites, source: Source, node: Node): boolean {
  if (node.type !== 'JSXOpeningElement' && node.type !== 'CallExpression') return false;
  const name = nameOf(node.type === 'CallExpression' ? node.callee : node.name) ?? '';
  const binding = code.graph.moduleOf(source.file)!.imports.get(name);
  // The other exports are its parts and helpers.
  const isMain = /^(default|DayPicker|Calendar)$/.test(binding?.name ?? '');
  return isMain && CALENDAR.test(binding!.specifier) && !/locale/i.test(codeOf(source, node));
}

export function hasProvider({ code }: Rewrites, tag: string, prop: string): boolean {
  const isProvider = (node: Node) =>
    node.type === 'JSXOpeningElement' &&
    nameOf(node.name) === tag &&
    node.attributes.some(
      (it) => it.type === 'JSXAttribute' && nameOf(it.name) === prop && hasVisitorsLocale(it),
    );
  return code.files.some((file) => {
    const source = code.graph.moduleOf(file)?.source;
    return source?.text.includes(tag) && contains(source.program, isProvider);
  });
}

/** `document.documentElement.dir = …`, or the same by `setAttribute`. */
export function setsOnDocument(node: Node, attribute: 'dir' | 'lang'): boolean {
  const isCall = node.type === 'CallExpression' && keyOf(node.callee) === 'setAttribute';
  const target = isCall ? node.callee : node.type === 'AssignmentExpression' && node.left;
  if (!target || target.type !== 'MemberExpression') return false;
  const owner = keyOf(target.object) ?? nameOf(target.object) ?? '';
  const name = isCall ? stringOf(node.arguments[0]) : keyOf(target);
  return name === attribute && /^(document|documentElement|body|html|root)/.test(owner);
}

export function listOwnWords(rewrites: Rewrites): Outcome['skipped'] {
  const places: Outcome['skipped'] = [];
  for (const source of rewrites.sources()) {
    walk(source.program, (node) => {
      if (setsOnDocument(node, 'lang')) {
        const reason = 'the app sets `lang` itself, over that of the page. Remove that';
        places.push({ ...rewrites.found(source, node.start, 'lang'), reason });
      }
      if (!isEnglishCalendar(rewrites, source, node)) return;
      places.push({
        ...rewrites.found(source, node.start, codeOf(source, node).split(/[\s(]/)[0]!),
        reason: 'a calendar has words of its own. Give it the locale, as its manual says',
      });
    });
  }
  const dependencies = dependenciesOf(rewrites.code.root);
  for (const [name, [tag, prop]] of Object.entries(PROVIDERS)) {
    if (!(name in dependencies) || hasProvider(rewrites, tag, prop)) continue;
    const reason = `${name} has words of its own. Give <${tag} ${prop}> the language, from \`useLocale()\``;
    places.push({ file: 'package.json', line: 1, text: name, reason });
  }
  return places;
}
