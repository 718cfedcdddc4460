import { importDeclarations } from '../../source/imports';
import { walk, type Node, type Source } from '../../source/parse';
import { importedName, swapImports, type Swap } from '../../source/swap-import';
import { keyOf, nameOf, stringOf } from '../../source/values';
import { codeOf } from '../extract/parts';
import { attributeOf, tagOf } from '../extract/readable';
import type { Rewrites } from '../extract/rewrites';
import type { Outcome } from './outcome';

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

/** `/about`, but not `/logo.png`, `/api/…` or `//other.example`. */
const isPageOfSite = (path = '') => /^\/(?!\/|api\/)[^.]*$/.test(path);

/** The path in `<a href="/about">` or in `location.href = '/about'`. */
function plainPathIn(node: Node): Node | null | undefined {
  if (node.type === 'JSXElement' && tagOf(node) === 'a') return attributeOf(node, 'href')?.value;
  const isOfLocation = (it: Node) =>
    it.type === 'MemberExpression' && (keyOf(it.object) ?? nameOf(it.object)) === 'location';
  if (node.type === 'AssignmentExpression' && isOfLocation(node.left)) return node.right;
  if (node.type === 'CallExpression' && isOfLocation(node.callee)) return node.arguments[0];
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

  walk(source.program, (node) => {
    const path = plainPathIn(node);
    if (!path || !isPageOfSite(stringOf(path))) return;
    const reason =
      'a plain link drops the language. Use `Link`, or a path from `useLocalizedPath()`';
    skipped.push({ ...rewrites.found(source, path.start, codeOf(source, path)), reason });
  });
}

export function convertLinks(rewrites: Rewrites): Outcome {
  const outcome: Outcome = { changed: [], skipped: [] };
  for (const source of rewrites.sources()) convertFile(rewrites, source, outcome);
  return outcome;
}
