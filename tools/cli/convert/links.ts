import { importDeclarations } from '../../source/imports';
import type { Source } from '../../source/parse';
import { importedName, swapImports, type Swap } from '../../source/swap-import';
import type { Rewrites } from '../extract/rewrites';
import type { Outcome } from './outcome';
import { listPlainLinks } from './plain-links';

// Next's links and redirects become ours, which keep a visitor on the language URL that they came by.

const OURS: Record<string, [name: string, module: string]> = {
  'next/link default': ['Link', 'navigation'],
  'next/navigation useRouter': ['useRouter', 'navigation'],
  'next/navigation usePathname': ['usePathname', 'navigation'],
  'next/navigation redirect': ['redirect', 'server'],
  'next/navigation permanentRedirect': ['permanentRedirect', 'server'],
};

function whyNot({ code }: Rewrites, file: string, module: string): string | undefined {
  if (module === 'navigation')
    return code.isOutsideLayout(file)
      ? 'it also runs outside the root layout. Leave it, or split the file'
      : undefined;
  // `i18n/server` stops the build in any module that the browser or the proxy may get.
  if (!code.isOnlyOnServer(file))
    return "Next's `redirect` is not only on the server here. Give it a path from `useLocalizedPath()`";
}

function convertFile(rewrites: Rewrites, source: Source, { changed, skipped }: Outcome): void {
  const declarations = importDeclarations(source).filter((it) => it.importKind !== 'type');
  const swapsByLine = declarations.map((declaration) =>
    declaration.specifiers.flatMap((specifier): Swap[] => {
      const [name, module] = OURS[`${declaration.source.value} ${importedName(specifier)}`] ?? [];
      if (!name || !module || ('importKind' in specifier && specifier.importKind === 'type'))
        return [];
      const found = rewrites.found(source, specifier.start, name);
      const reason = whyNot(rewrites, source.file, module);
      if (reason) skipped.push({ ...found, reason });
      else changed.push(found);
      const local = specifier.local.name;
      const code = local === name ? name : `${name} as ${local}`;
      return reason ? [] : [{ specifier, code, from: rewrites.of(source).runtimePath(module) }];
    }),
  );
  // One line for each of our modules, where its first name was.
  const all = swapsByLine.flat();
  for (const swap of all) {
    const first = all.find(({ from }) => from === swap.from)!;
    if (first !== swap) [first.code, swap.code] = [`${first.code}, ${swap.code}`, undefined];
  }
  swapsByLine.forEach(
    (swaps, at) => swaps.length && swapImports(rewrites.of(source).edits, declarations[at]!, swaps),
  );
  skipped.push(...listPlainLinks(rewrites, source));
}

export function convertLinks(rewrites: Rewrites): Outcome {
  const outcome: Outcome = { changed: [], skipped: [] };
  for (const source of rewrites.sources()) convertFile(rewrites, source, outcome);
  return outcome;
}
