import path from 'node:path';
import { findModule } from '../../site-folders';
import { Edits } from '../../source/edits';
import { ownExports } from '../../source/exports';
import { readSource } from '../../source/parse';
import { isFunction } from '../../source/scope';
import type { App } from './app';

const CALL = 'keepErrorsPrivate()';

/** Has the server call `keepErrorsPrivate` when it starts. */
export function addInstrumentation(app: App): void {
  const existing = findModule(app.root, app.codeFolder, 'instrumentation');
  const file =
    existing ??
    path.posix.join(app.codeFolder, `instrumentation.${app.isTypeScript ? 'ts' : 'js'}`);
  const from = app.runtimeImport(file, 'i18n/routing/cache-headers');
  const register = `export function register() {\n  ${CALL};\n}\n`;
  if (!existing)
    return app.write(file, `import { keepErrorsPrivate } from '${from}';\n\n${register}`, 'added');

  const source = readSource(path.join(app.root, file));
  const [edits, exports] = [new Edits(source), ownExports(source)];
  const own = exports.get('register');
  edits.addImport(['keepErrorsPrivate'], from);
  // Where `register` is made elsewhere, the module's own code runs just before it.
  if (isFunction(own) && own.body) edits.prependTo(own.body, [CALL]);
  else edits.insert(source.text.length, `\n${CALL}${edits.style.semicolon}\n`);
  app.write(file, edits.toString(), 'changed', ': a page that fails is never shared');
}
