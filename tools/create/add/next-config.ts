import path from 'node:path';
import { findModule } from '../../files/site-folders';
import { Edits } from '../../source/edits';
import { walk, type Node, type Source } from '../../source/parse';
import { keyOf, nameOf, stringOf } from '../../source/values';
import type { App } from './app';

const PLUGIN = 'parlance/next-plugin';

function checkOptions(app: App, name: string, { program }: Source): void {
  walk(program, (node, above) => {
    if (node.type !== 'Property') return;
    if (keyOf(node) === 'output' && stringOf(node.value) === 'export')
      app.refusals.push(
        `${name}  has output: 'export', where no server reads a cookie. Remove it, or make a new site with --static.`,
      );
    if (keyOf(node) === 'i18n' && above.every((it) => keyOf(it) !== 'env'))
      app.refusals.push(`${name}  sets up languages already. Remove its "i18n" option.`);
  });
}

/** The value of `module.exports = …`. */
function commonJsExport(statement: Node): Node | undefined {
  if (
    statement.type !== 'ExpressionStatement' ||
    statement.expression.type !== 'AssignmentExpression'
  )
    return;
  const { left, right } = statement.expression;
  const isExports =
    left.type === 'MemberExpression' &&
    nameOf(left.object) === 'module' &&
    keyOf(left) === 'exports';
  return isExports ? right : undefined;
}

/** Puts `withI18n` around what the file exports, and says whether it found that. */
function wrapExport(edits: Edits): boolean {
  const { program, text } = edits.source;
  const { newline, semicolon } = edits.style;
  const wrap = (node: Node) => edits.replace(node, () => `withI18n(${edits.textOf(node)})`);
  const exportLast = (name: string) =>
    edits.insert(text.length, `${newline}export default withI18n(${name})${semicolon}${newline}`);

  const assigned = program.body.map(commonJsExport).findLast(Boolean);
  if (assigned) {
    const first = program.body.find((it) => !('directive' in it && it.directive))!;
    // Above the comment that gives the config its type.
    const start = Math.min(
      first.start,
      edits.source.comments.find((it) => it.value.includes('@type'))?.start ?? Infinity,
    );
    edits.insert(
      start,
      `const { withI18n } = require(${edits.quote(PLUGIN)})${semicolon}${newline}${newline}`,
    );
    wrap(assigned);
    return true;
  }

  edits.addImport(['withI18n'], PLUGIN);
  for (const statement of program.body) {
    if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement;
      if (declaration.type !== 'FunctionDeclaration' || !declaration.id) wrap(declaration);
      else {
        edits.replace({ start: statement.start, end: declaration.start }, '');
        exportLast(declaration.id.name);
      }
      return true;
    }
    if (statement.type !== 'ExportNamedDeclaration' || statement.source) continue;
    const [only, ...others] = statement.specifiers;
    if (nameOf(only?.exported) !== 'default' || others.length) continue;
    edits.replace(statement, `export default withI18n(${nameOf(only!.local)})${semicolon}`);
    return true;
  }
  return false;
}

export function wrapNextConfig(app: App): void {
  const name = findModule(app.root, '.', 'next.config');
  if (!name)
    return app.write(
      'next.config.mjs',
      `import { withI18n } from '${PLUGIN}';\n\nexport default withI18n({});\n`,
      'added',
    );

  const edits = new Edits(app.sourceOf(path.join(app.root, name)));
  checkOptions(app, name, edits.source);
  if (wrapExport(edits)) app.write(name, edits.toString(), 'changed', ': wrapped in withI18n');
  else
    app.refusals.push(
      `${name}  does not export its config itself. End it with "export default config".`,
    );
}
