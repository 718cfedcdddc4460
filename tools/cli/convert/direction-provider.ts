import fs from 'node:fs';
import path from 'node:path';
import { contains, walk } from '../../source/parse';
import { importPath } from '../../source/site-code';
import { nameOf } from '../../source/values';
import { tagOf } from '../extract/readable';
import type { Rewrites } from '../extract/rewrites';
import type { Outcome } from './outcome';
import { dependenciesOf } from './packages';

// Radix and Base UI do not read `dir` from the page. Each takes it from a provider of its own.

const RADIX = '@radix-ui/react-direction';
const NAME = 'LibraryDirection';

interface Provider {
  imports: string;
  tag: string;
  prop: string;
}

function providersFor(dependencies: string[], hasRadixDirection: boolean): Provider[] {
  const providers: Provider[] = [];
  if (dependencies.includes('radix-ui'))
    providers.push({
      imports: "{ Direction } from 'radix-ui'",
      tag: 'Direction.Provider',
      prop: 'dir',
    });
  else if (hasRadixDirection)
    providers.push({
      imports: `{ Provider as RadixDirection } from '${RADIX}'`,
      tag: 'RadixDirection',
      prop: 'dir',
    });
  const base = dependencies.find((it) => /^@base-ui(-components)?\/react$/.test(it));
  if (base)
    providers.push({
      imports: `{ DirectionProvider } from '${base}/direction-provider'`,
      tag: 'DirectionProvider',
      prop: 'direction',
    });
  return providers;
}

function componentCode(
  providers: Provider[],
  from: (name: string) => string,
  isTyped: boolean,
): string {
  const element = providers.reduce(
    (inner, { tag, prop }) => `<${tag} ${prop}={dir}>${inner}</${tag}>`,
    '{children}',
  );
  return `'use client';

${providers.map(({ imports }) => `import ${imports};\n`).join('')}${isTyped ? "import type { ReactNode } from 'react';\n" : ''}import { useLocale } from '${from('locale-provider.tsx')}';
import { dirOf } from '${from('settings.ts')}';

/** Tells the component library the page's direction, which it does not read from <html>. */
export function ${NAME}({ children }${isTyped ? ': { children: ReactNode }' : ''}) {
  const dir = dirOf(useLocale());
  return ${element};
}
`;
}

export function addDirectionProvider(rewrites: Rewrites, outcome: Outcome): void {
  const { root, runtime, graph, files } = rewrites.code;
  const sources = files.flatMap((file) => graph.moduleOf(file)?.source ?? []);
  const hasOwn = sources.some(
    ({ text, program }) =>
      text.includes('Direction') &&
      contains(
        program,
        (it) =>
          it.type === 'JSXIdentifier' && /^(Library|Radix)?Direction(Provider)?$/.test(nameOf(it)!),
      ),
  );
  if (hasOwn) return;

  const dependencies = Object.keys(dependenciesOf(root));
  const usesRadix = dependencies.some((it) => it.startsWith('@radix-ui/react-'));
  const providers = providersFor(
    dependencies,
    usesRadix && Boolean(graph.resolve(path.join(root, 'a.js'), RADIX)),
  );
  if (usesRadix && !dependencies.includes('radix-ui') && !dependencies.includes(RADIX)) {
    const reason = `Radix takes its direction from ${RADIX}. Install that${providers.length ? '' : ', and run this again'}`;
    outcome.skipped.push({ file: 'package.json', line: 1, text: '', reason });
  }
  if (!providers.length) return;

  const isTyped = fs.existsSync(path.join(root, 'tsconfig.json'));
  const file = path.join(runtime, '../components', `library-direction.${isTyped ? 'tsx' : 'jsx'}`);
  for (const source of rewrites.sources().filter(({ text }) => text.includes('<LocaleProvider'))) {
    walk(source.program, (node) => {
      if (node.type !== 'JSXElement' || tagOf(node) !== 'LocaleProvider' || !node.closingElement)
        return;
      const rewrite = rewrites.of(source);
      const { edits } = rewrite;
      const inside = { start: node.openingElement.end, end: node.closingElement.start };
      const outer = edits.style.newline + edits.indentAt(node);
      const inner = outer + edits.style.indent;
      edits.replace(
        inside,
        () => `${inner}<${NAME}>${edits.indented(edits.textOf(inside))}</${NAME}>${outer}`,
      );
      edits.addImport(
        [NAME],
        rewrite.runtimePath('server').replace(/i18n\/server$/, 'components/library-direction'),
      );
      outcome.changed.push(rewrites.found(source, node.start, `<${NAME}>`));
      const from = (name: string) =>
        importPath(graph.resolve, root, file, path.join(runtime, name));
      if (!fs.existsSync(file)) outcome.files!.set(file, componentCode(providers, from, isTyped));
    });
  }
}
