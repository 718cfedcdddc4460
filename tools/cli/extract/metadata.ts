import type { Source } from '../../source/parse';
import { usesOf } from '../../source/scope';
import { nameOf } from '../../source/values';
import { mayHaveMetadata } from './code-base';
import type { Rewriting } from './rewriting';
import type { Declarator } from './t-scopes';

// `metadata` with a text in it becomes `generateMetadata`, which only Next may call.

export function whyMetadataStays(
  { code, isChosen }: Rewriting,
  source: Source,
  metadata: Declarator,
): string | undefined {
  const routes = code.routesPassingOnMetadata(source.file);
  const isForNext =
    mayHaveMetadata(source.file) || (routes.length > 0 && code.isOnlyOnServer(source.file));
  const isRead =
    usesOf(metadata.id).length ||
    code.importedUses(source, 'metadata').length ||
    code.isPassedOn(source.file, 'metadata');
  if (isRead || !isForNext) return 'other code reads this metadata';
  if (!routes.every(({ file }) => isChosen(file)))
    return 'this metadata is passed on by a file that is not among the paths';
}

/** Changes each `export { metadata } from` that leads to this module. */
export function passOnFunction(run: Rewriting, source: Source): void {
  for (const route of run.code.routesPassingOnMetadata(source.file)) {
    const specifier = route.program.body
      .flatMap((it) => (it.type === 'ExportNamedDeclaration' ? it.specifiers : []))
      .find((it) => nameOf(it.exported) === 'metadata')!;
    run.of(route).edits.replace(specifier, 'generateMetadata');
  }
}
