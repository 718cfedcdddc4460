import { contains, walk, type Node, type Source } from '../../source/parse';
import { nameOf } from '../../source/values';
import { codeOf } from '../extract/parts';
import type { Rewrites } from '../extract/rewrites';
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

function hasProvider({ code }: Rewrites, tag: string, prop: string): boolean {
  const isProvider = (node: Node) =>
    node.type === 'JSXOpeningElement' &&
    nameOf(node.name) === tag &&
    node.attributes.some((it) => it.type === 'JSXAttribute' && nameOf(it.name) === prop);
  return code.files.some((file) => {
    const source = code.graph.moduleOf(file)?.source;
    return source?.text.includes(tag) && contains(source.program, isProvider);
  });
}

export function listOwnWords(rewrites: Rewrites): Outcome['skipped'] {
  const places: Outcome['skipped'] = [];
  for (const source of rewrites.sources()) {
    walk(source.program, (node) => {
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
