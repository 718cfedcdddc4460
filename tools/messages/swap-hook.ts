import { createHash } from 'node:crypto';
import { pathFrom } from '../files/paths';
import type { Edits } from '../source/edits';
import { removeImports } from '../source/imports';
import type { Analysis, ModuleNeeds, Wanted } from './analyse';

// Gives a module just the extras of the hook that its code uses, and an id. By that id the hook sees
// whether the page has sent them. If not, it loads the whole namespace before it renders.

/** A selector that a star covers adds nothing. */
export function toLists(wanted: Wanted): Record<string, string[]> {
  const entries = [...wanted].map(([ns, selectors]) => [
    ns,
    selectors.has('*') ? ['*'] : [...selectors].sort(),
  ]);
  return Object.fromEntries(entries);
}

/** Whether the module imports our hook in a way that can be replaced. */
export const canSwapHook = ({ uses, imported, wrappers }: ModuleNeeds): boolean =>
  uses.length > 0 && imported.size + wrappers.size > 0;

/** Nothing for a module whose hook takes only whole namespaces. */
export function moduleIdOf(file: string, { modules, root }: Analysis): string | undefined {
  const needs = modules.get(file)!;
  if (!canSwapHook(needs) || !needs.uses.every((use) => use.namespaces || use.isTheirs)) return;
  const described = JSON.stringify([pathFrom(root, file), toLists(needs.wanted)]);
  return createHash('sha256').update(described).digest('base64url').slice(0, 6);
}

/** As client/hooks/by-need.ts names them. */
function extrasOf({ extras, whyI18next }: ModuleNeeds): string[] {
  return [
    ...(extras.has('format') || extras.has('inCode') ? ['createFormat'] : []),
    ...(extras.has('Trans') ? ['useTrans'] : []),
    ...(extras.has('inCode') ? ['compile', 'piecesInCode'] : []),
    ...(whyI18next ? ['withI18next'] : []),
  ];
}

/** For each of our exports, the parameters and the body of what takes its place. */
const STAND_INS: Record<string, string> = {
  useTranslation: '(ns, options) { return useMessages$(ns, options?.keyPrefix, caller$); }',
  Message: '(props) { return useMessage$(props.ns, undefined, caller$, props); }',
  useTranslations: '(prefix) { return useTranslationsIn$(caller$, prefix); }',
};

/** Takes our hook out of the module's imports, and gives the code that replaces it. */
export function swapHook(edits: Edits, analysis: Analysis, from: (name: string) => string): string {
  const { file } = edits.source;
  const needs = analysis.modules.get(file)!;
  const { imported, wrappers } = needs;
  removeImports(edits, (local) => imported.has(local) || wrappers.has(local));

  const functions = [...imported].map(([local, name]) => `function ${local}${STAND_INS[name]}`);
  for (const [local, { ns, options, givesOnlyT }] of wrappers) {
    const given = [ns, Object(options).keyPrefix].map((it) => JSON.stringify(it) ?? 'undefined');
    const call = `useMessages$(${given.join(', ')}, caller$)`;
    functions.push(`function ${local}() { return ${call}${givesOnlyT ? '.t' : ''}; }`);
  }
  const extras = extrasOf(needs);
  const hasNextIntl = [...imported.values()].includes('useTranslations');
  const hasMessage = [...imported.values()].includes('Message');
  const names = ['useMessages', ...(hasMessage ? ['useMessage'] : []), ...extras];
  const fields = extras.map((name) => `${name}: ${name}$`);
  return [
    `import { ${names.map((name) => `${name} as ${name}$`).join(', ')} } from ${from('client/hooks/by-need')};`,
    ...(hasNextIntl
      ? [
          `import { useTranslationsIn as useTranslationsIn$ } from ${from('next-intl/use-translations')};`,
        ]
      : []),
    `const caller$ = { id: ${JSON.stringify(moduleIdOf(file, analysis))}, ${fields.join(', ')} };`,
    ...functions,
  ].join('\n');
}
