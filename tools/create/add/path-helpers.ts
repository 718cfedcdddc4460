import { Edits } from '../../source/edits';
import { importDeclarations } from '../../source/imports';
import { parseSource, walk } from '../../source/parse';
import { nameOf } from '../../source/values';
import type { App } from './app';

/** Next's own take or give a path with no language, which under [locale]/ is no page's. */
const OURS = [
  { from: 'next/navigation', name: 'usePathname', to: 'i18n/navigation', as: 'usePathname' },
  { from: 'next/cache', name: 'revalidatePath', to: 'i18n/server', as: 'revalidatePage' },
];

/** A module's text, with our function in place of each of those. */
export function withOurPathHelpers(app: App, file: string, text: string): string {
  let changed = text;
  for (const { from, name, to, as } of OURS.filter((it) => text.includes(it.name))) {
    const edits = new Edits(parseSource(file, changed));
    const declaration = importDeclarations(edits.source).find(
      (it) =>
        it.source.value === from &&
        it.specifiers.some((one) => 'imported' in one && nameOf(one.imported) === name),
    );
    if (!declaration) continue;
    const { specifiers } = declaration;
    const at = specifiers.findIndex((it) => 'imported' in it && nameOf(it.imported) === name);
    const local = specifiers[at]!.local.name;
    const imported = local === name ? as : `${as} as ${local}`;
    const module = app.runtimeImport(file, to);

    if (specifiers.length === 1) {
      edits.replace(specifiers[0]!, imported);
      edits.replace(declaration.source, edits.quote(module));
    } else {
      const isLast = at === specifiers.length - 1;
      const start = isLast ? specifiers[at - 1]!.end : specifiers[at]!.start;
      edits.replace({ start, end: isLast ? specifiers[at]!.end : specifiers[at + 1]!.start }, '');
      edits.addImport([imported], module);
    }
    walk(edits.source.program, (node) => {
      const isUse =
        node.type === 'Identifier' && node.name === name && node.start > declaration.end;
      if (isUse && local === name) edits.replace(node, as);
    });
    changed = edits.toString();
  }
  return changed;
}
