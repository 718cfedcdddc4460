import { Edits } from '../../../../source/edits';
import { declaredBy } from '../../../../source/exports';
import { importDeclarations } from '../../../../source/imports';
import { isTypeScript, lineAt, nodesIn, type Node, type Source } from '../../../../source/parse';
import { ancestorsOf, parentOf, referencesTo, usesOf } from '../../../../source/scope';
import { swapImports, type Swap } from '../../../../source/swap-import';
import { keyOf, nameOf } from '../../../../source/values';
import type { App } from '../../app';
import { OURS } from '../steps';
import { rewriteCall, Unmovable } from './calls';
import type { Meaning, OwnCode } from './own-code';
import type { OldSetup } from './read';

// A module loses what set i18next up, and imports ours for what gave it a `t`.

/** What stands in for a role: an export, and the module that has it. */
const STAND_INS: Partial<Record<Meaning['role'], [name: string, from: string]>> = {
  server: ['createTranslation', `${OURS}i18n/server`],
  client: ['useTranslation', `${OURS}i18n/client`],
  change: ['useLocaleSwitch', `${OURS}i18n/client`],
  params: ['supportedLocales', `${OURS}i18n/settings`],
  proxy: ['NextResponse', 'next/server'],
  Trans: ['Trans', 'react-i18next'],
};
const KEEPS_ITS_NAME = ['server', 'client', 'Trans'];
const OWN_INSTANCE = "uses the app's own i18next. Take t or i18n from getT or the hook.";

export class Rewrite {
  readonly edits: Edits;
  /** The code that goes, with all that it reads. */
  private readonly dropped: Node[];

  constructor(
    private readonly app: App,
    private readonly source: Source,
    private readonly code: OwnCode,
    private readonly setup: OldSetup,
  ) {
    this.edits = new Edits(source);
    this.dropped = source.program.body.filter((it) => code.removed.has(it));
  }

  /** `isGone` is whether an import leads to a module that goes. */
  run(isGone: (specifier: string) => boolean): void {
    const { source, edits } = this;
    const isLoad = (it: Node) =>
      (it.type === 'ExportAllDeclaration' ||
        (it.type === 'ImportDeclaration' && !it.specifiers.length)) &&
      isGone(it.source.value);
    for (const it of [...this.dropped, ...source.program.body.filter(isLoad)]) edits.removeLine(it);

    const imported = importDeclarations(source).flatMap((it) => it.specifiers);
    const own = this.dropped.flatMap(declaredBy).map(([name]) => name);
    const names = [...imported.map((it) => it.local.name), ...own];
    // A provider goes first, with its props.
    const rankOf = (name: string) =>
      ['resources', 'provider'].indexOf(this.code.meaningOf(source, name)?.role ?? '');
    for (const name of names.toSorted((a, b) => rankOf(b) - rankOf(a))) {
      const meaning = this.code.meaningOf(source, name);
      for (const it of meaning ? this.usesOf(name) : [])
        this.at(it, () => this.rewrite(it, meaning!));
    }
    for (const it of nodesIn(source.program, (node) => node.type === 'MemberExpression'))
      if (keyOf(it) === 'changeLanguage' && !this.isDropped(it))
        this.refuse(
          it,
          'calls changeLanguage, which only the browser would follow. Use useLocaleSwitch.',
        );
    this.mendImports(own);
  }

  private isDropped(node: Node): boolean {
    return [node, ...ancestorsOf(node)].some((it) => this.dropped.includes(it));
  }

  private usesOf(name: string): Node[] {
    return referencesTo(name, this.source.program).filter((it) => !this.isDropped(it));
  }

  private refuse(node: Node, why: string): void {
    const { file, text } = this.source;
    this.app.refusals.push(`${this.app.pathOf(file)}:${lineAt(text, node.start)}  ${why}`);
  }

  private at(node: Node, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Unmovable)) throw error;
      this.refuse(node, `${nameOf(node)} ${error.message}`);
    }
  }

  private rewrite(reference: Node, meaning: Meaning): void {
    const { edits, app } = this;
    const { role } = meaning;
    const parent = parentOf(reference)!;
    if (role === 'Trans' || parent.type === 'TSTypeQuery') return;
    if (role === 'type') return this.dropType(parent);
    if (role === 'provider' && parent.type === 'JSXOpeningElement')
      return this.dropProvider(parent);
    if (role === 'instance' || parent.type !== 'CallExpression' || parent.callee !== reference)
      throw new Unmovable(
        role === 'instance' ? OWN_INSTANCE : 'is handed on. Call it where it is needed.',
      );

    if (role === 'resources') return this.dropResources(parent);
    if (role === 'server' || role === 'client')
      return rewriteCall(app, edits, parent, meaning, this.setup);
    const key = app.folder.localeParam;
    const anything = isTypeScript(this.source.file) ? '..._: unknown[]' : '';
    const standIns: Record<string, string> = {
      params: `supportedLocales.map((${key}) => ({ ${key} }))`,
      change: 'useLocaleSwitch().switchTo',
      proxy: `((${anything}) => NextResponse.next())`,
    };
    this.dropped.push(...parent.arguments);
    edits.replace(parent, standIns[role]!);
  }

  private dropProvider(opening: Node): void {
    const element = parentOf(opening)!;
    if (element.type !== 'JSXElement' || !element.closingElement)
      throw new Unmovable('has no children. Write them between its tags.');
    this.dropped.push(opening);
    this.edits.replace(opening, '<>');
    this.edits.replace(element.closingElement, '</>');
  }

  private dropResources(call: Node): void {
    const holder = parentOf(call)!;
    const statement = parentOf(holder)!;
    const isUnused =
      holder.type === 'VariableDeclarator' &&
      statement.type === 'VariableDeclaration' &&
      statement.declarations.length === 1 &&
      usesOf(holder.id).every((it) => this.isDropped(it));
    if (!isUnused)
      throw new Unmovable('is used for more than the provider. Read the messages with t.');
    this.dropped.push(statement);
    this.edits.removeLine(statement);
  }

  /** The app may read its languages from the old config, which stays without its type and its loader. */
  private dropType(type: Node): void {
    const holder = ancestorsOf(type).find((it) => it.type === 'VariableDeclarator');
    const around = parentOf(type)!;
    if (!holder) throw new Unmovable('is a type of next-i18next. Do without it.');
    const start = 'expression' in around ? (around.expression as Node).end : around.start;
    this.dropped.push(type);
    this.edits.replace({ start, end: around.end }, '');
    for (const it of nodesIn(
      holder,
      (node) => node.type === 'Property' && keyOf(node) === 'resourceLoader',
    )) {
      const comma = this.source.text[it.end] === ',' ? 1 : 0;
      this.dropped.push(it);
      this.edits.removeLine({ start: it.start, end: it.end + comma });
    }
  }

  private standInFor(name: string): { code: string; from: string } | undefined {
    const role = this.code.meaningOf(this.source, name)?.role;
    const [exported, from] = (role && this.usesOf(name).length && STAND_INS[role]) || [];
    if (!exported) return;
    const local = KEEPS_ITS_NAME.includes(role!) ? name : exported;
    const isThere = importDeclarations(this.source).some(({ specifiers }) =>
      specifiers.some((it) => it.local.name === local && local !== name),
    );
    if (isThere) return;
    return {
      code: local === exported ? local : `${exported} as ${local}`,
      from: from!,
    };
  }

  private mendImports(own: string[]): void {
    const { source, edits } = this;
    for (const declaration of importDeclarations(source)) {
      const swaps = declaration.specifiers.flatMap((specifier): Swap[] => {
        const { name } = specifier.local;
        const hasLostUse =
          referencesTo(name, source.program).length > 0 && !this.usesOf(name).length;
        if (!hasLostUse && !this.code.meaningOf(source, name)) return [];
        return [{ specifier, from: '', ...this.standInFor(name) }];
      });
      if (swaps.length) swapImports(edits, declaration, swaps);
    }
    for (const it of own.flatMap((name) => this.standInFor(name) ?? []))
      edits.addImport([it.code], it.from);
  }
}
