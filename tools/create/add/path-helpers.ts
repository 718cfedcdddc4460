import { Edits } from '../../source/edits';
import { importDeclarations } from '../../source/imports';
import { parseSource } from '../../source/parse';
import { linkParents, usesOf } from '../../source/scope';
import { importedName, swapImports } from '../../source/swap-import';
import type { App } from './app';

/** Next's own take or give a path with no language, which under [locale]/ is no page's. */
const OURS = [
  { from: 'next/navigation', name: 'usePathname', to: 'i18n/navigation', as: 'usePathname' },
  { from: 'next/cache', name: 'revalidatePath', to: 'i18n/server', as: 'revalidatePage' },
];

/** A module's text, with our function in place of each of those. */
export function withOurPathHelpers(app: App, file: string, text: string): string {
  const source = parseSource(file, text);
  const edits = new Edits(source);
  linkParents(source);
  for (const declaration of importDeclarations(source)) {
    const ours = OURS.find(({ from }) => from === declaration.source.value);
    const specifier = ours && declaration.specifiers.find((it) => importedName(it) === ours.name);
    if (!specifier) continue;
    const local = specifier.local.name;
    const code = local === ours.name ? ours.as : `${ours.as} as ${local}`;
    swapImports(edits, declaration, [{ specifier, code, from: app.runtimeImport(file, ours.to) }]);
    if (local === ours.name) for (const use of usesOf(specifier.local)) edits.replace(use, ours.as);
  }
  return edits.toString();
}
