import { applyEdits, modify } from 'jsonc-parser';
import { Edits } from '../../source/edits';
import { contains, parseSource, walk, type Node } from '../../source/parse';
import { freeNamesIn, linkParents } from '../../source/scope';
import { keyOf, nameOf } from '../../source/values';
import { findModule, codeFolder } from '../../site-folders';
import { schemaFrom } from '../catalogs';
import { keep, type Files } from '../files';
import type { Draft } from './draft';
import { importedBy } from './imports';
import { mergeText } from './merge';
import { wasRuntime } from './moved';
import { liftFormats, liftStyles } from './own-additions';
import { isSameCode } from './same-code';

// The update of a site from before 0.4.0, which holds the runtime among its own files.

const CONFIG = 'i18n/config.json';
const OLD_HOOK = 'keepErrorsPrivate';
/** `export function register() {}`, with or without `async` and a type. */
const EMPTY_REGISTER = /^export (async )?function register\(\)(: [\w<>]+)? \{\s*\}\s*$/;

/** The proxy now does what our line in instrumentation.ts did. */
function dropInstrumentation(site: Draft): void {
  const file = findModule(site.root, codeFolder(site.root), 'instrumentation');
  const name = file && site.nameOf(file);
  if (!name || !site.read(name)!.includes(OLD_HOOK)) return;
  const edits = new Edits(parseSource(name, site.read(name)!));
  const isCall = (it: Node): boolean =>
    it.type === 'IfStatement'
      ? !it.alternate && isCall(it.consequent)
      : it.type === 'ExpressionStatement' &&
        it.expression.type === 'CallExpression' &&
        (keyOf(it.expression.callee) ?? nameOf(it.expression.callee)) === OLD_HOOK;
  const isImport = (it: Node) =>
    it.type === 'ImportDeclaration' &&
    it.specifiers.map(({ local }) => local.name).join() === OLD_HOOK;
  walk(edits.source.program, (node, parents) => {
    const isInBlock = /^(Program|BlockStatement)$/.test(parents.at(-1)?.type ?? '');
    if (!isInBlock || !(isCall(node) || isImport(node))) return;
    const lineBreak = edits.source.text[node.end] === '\n' ? 1 : 0;
    edits.replace(
      { start: node.start - edits.indentAt(node).length, end: node.end + lineBreak },
      '',
    );
    return false;
  });
  const rest = edits.toString().trimStart();
  // A call in some other form goes on working.
  if (contains(parseSource(name, rest).program, (it) => nameOf(it) === OLD_HOOK)) return;
  const isEmpty = EMPTY_REGISTER.test(rest);
  site.write(name, isEmpty ? null : rest);
  site.say(isEmpty ? 'removed' : 'updated', name);
}

/** Much of these has moved into the runtime. As they were, they go on working. */
const REWRITTEN = /^(components\/(language-|error-document)|app\/(\[locale\]\/)?layout\.)/;
const SWITCHER = 'components/language-switcher.tsx';
const SELECT = 'components/language-select.tsx';

/** Whether a merge is clean, and leaves no name of the owner's without its declaration. */
function mergesSafely(name: string, base: string, yours: string, next: string): boolean {
  const { text, conflict } = mergeText(base, yours, next);
  const freeNames = (code: string) => {
    const source = parseSource(name, code);
    linkParents(source);
    return [...freeNamesIn(source.program)];
  };
  try {
    const known = [yours, next].flatMap(freeNames);
    return !conflict && freeNames(text).every((it) => known.includes(it));
  } catch {
    return false;
  }
}

/** The files that stay as their owner has them. */
export function keptAsTheyAre(site: Draft, base: Files, next: Files): string[] {
  const kept = Object.keys(base).filter((name) => {
    const yours = site.read(name);
    if (!REWRITTEN.test(name) || yours === undefined || yours === base[name]) return false;
    return !next[name] || !mergesSafely(name, base[name]!, yours, next[name]);
  });
  for (const name of kept) site.say('kept', `${name}: you have edited it, and it works as it is.`);

  // The new switcher gives its dropdown a prop that only the new dropdown takes.
  const switcher = site.read(SWITCHER);
  if (!switcher || kept.includes(SWITCHER)) return kept;
  if (!kept.includes(SELECT) && importedBy(SWITCHER, switcher).includes(SELECT)) return kept;
  site.say('kept', `${SWITCHER}: its dropdown is yours, and it works as it is.`);
  return [...kept, SWITCHER];
}

function setInConfig(site: Draft, field: string, value: unknown): void {
  const text = site.read(CONFIG)!;
  const formattingOptions = { insertSpaces: true, tabSize: 2 };
  site.write(CONFIG, applyEdits(text, modify(text, [field], value, { formattingOptions })));
  site.say('updated', `${CONFIG}: "${field}"`);
}

/** Gives the files of the runtime that the owner has edited, and the step that must follow the merge. */
export function leaveOldRuntime(site: Draft, base: Files): { edited: string[]; finish(): void } {
  dropInstrumentation(site);
  const addFormats = liftFormats(site, base);
  const styles = liftStyles(site, base);

  const edited: string[] = [];
  for (const [name, ours] of Object.entries(keep(base, (it) => wasRuntime(it, base)))) {
    const yours = site.read(name);
    if (yours === undefined || yours === ours) continue;
    if (isSameCode(name, ours, yours)) site.write(name, ours);
    else edited.push(name);
  }
  // The plugin used to write it, so a difference is no edit.
  if (site.has('i18n/config.schema.json')) site.write('i18n/config.schema.json', null);

  return {
    edited,
    finish() {
      addFormats?.();
      if (styles) setInConfig(site, 'icuStyles', styles);
      if (site.read(CONFIG)!.includes('"./config.schema.json"'))
        setInConfig(site, '$schema', schemaFrom(site.pathOf('i18n')));
    },
  };
}
