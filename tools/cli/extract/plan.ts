import { pathFrom } from '../../files/paths';
import { ancestorsOf, parentOf } from '../../source/scope';
import { nameOf } from '../../source/values';
import type { Project } from '../store/project';
import { SAMPLE } from './code-base';
import { findTexts, labelOf, NOT_FOR_TRANSLATORS, whyNotWords, type Text } from './find';
import { functionName, tScopeOf, IN_CACHED_CODE, type TScope } from './t-scopes';
import { listJsonFiles } from './json-files';
import { KeyBook, keyForMessage } from './keys';
import { Lookups } from './lookups';
import { listMarkdownFiles } from './markdown-files';
import { composeMessage, whyNoPlural, type Message } from './message';
import { wordsOf } from './parts';
import { attributeOf, tagOf, tagWithoutHtml } from './readable';
import type { Found, Rewrites } from './rewrites';
import { toastTakesElement } from './toasts';
import type { FileRewrite } from './translators';
import { createTypes } from './types';

export interface Extraction {
  moved: (Found & { key: string })[];
  skipped: (Found & { reason: string })[];
  strings: KeyBook['added'];
}

const KINDS_OF_ELEMENT: Record<string, string> = {
  a: 'link',
  Link: 'link',
  p: 'paragraph',
  li: 'list item',
  th: 'column heading',
};

/** For translators: what the text is, and where it stands. */
function noteFor({ node }: Text, tScope: TScope | undefined, file: string): string {
  const element = ancestorsOf(node).find((it) => it.type === 'JSXElement');
  const tag = element && tagOf(element);
  const kind = tag && (/^h\d$/.test(tag) ? 'heading' : (KINDS_OF_ELEMENT[tag] ?? `<${tag}>`));
  const label = labelOf(node);
  const what = [label ? `The ${label}` : 'The text', kind && `of a ${kind}`]
    .filter(Boolean)
    .join(' ');
  const owner =
    tScope &&
    (tScope.node.type === 'VariableDeclarator'
      ? nameOf(tScope.node.id)
      : functionName(tScope.node));
  return `${what}${owner ? ` in ${owner}` : ''}, ${file}.`;
}

function objectCode(entries: Message['values']): string {
  const fields = [...entries].map(([name, code]) =>
    code() === name ? name : `${name}: ${code()}`,
  );
  return `{ ${fields.join(', ')} }`;
}

function callCode(t: string, key: string, { values }: Message): string {
  return `${t}(${key}${values.size ? `, ${objectCode(values)}` : ''})`;
}

function elementCode(
  start: string,
  { values, components }: Message,
  lineBreak: string,
  indent: string,
): string {
  const props = Object.entries({ values, components })
    .filter(([, entries]) => entries.size)
    .map(([name, entries]) => `${name}={${objectCode(entries)}}`);
  const oneLine = `<${[start, ...props].join(' ')} />`;
  if (oneLine.length + lineBreak.length <= 100 && !oneLine.includes('\n')) return oneLine;
  return `<${[start, ...props].join(lineBreak + indent)}${lineBreak}/>`;
}

/** An `<option>` with no value sends its text, which must not change with the language. */
function keepOptionValue({ node, parts, place }: Text, { edits }: FileRewrite): void {
  const parent = parentOf(node);
  if (
    place !== 'children' ||
    parent?.type !== 'JSXElement' ||
    tagOf(parent) !== 'option' ||
    attributeOf(parent, 'value')
  )
    return;
  const value = wordsOf(parts);
  edits.insert(
    parent.openingElement.name.end,
    /["&]/.test(value) ? ` value={${edits.quote(value)}}` : ` value="${value}"`,
  );
}

/** Works out every change, and makes none. `isWhole` is whether the run covers the whole site. */
export function planExtraction(project: Project, rewrites: Rewrites, isWhole: boolean): Extraction {
  const { code, files } = rewrites;
  const types = createTypes(code.root, files);
  const keys = new KeyBook(project);
  const lookups = new Lookups(project, rewrites, keys, types);
  const result: Extraction = { moved: [], skipped: [], strings: keys.added };

  /** A text's scope of `t`. Nothing if it needs none, as JSX can take `<Message>`. Else why it must stay. */
  function chooseTScope(text: Text): TScope | string | undefined {
    const { source } = text;
    const tScope = tScopeOf(text.node, source, code);
    if (typeof tScope === 'string')
      return tScope !== IN_CACHED_CODE && takesElement(text) ? undefined : tScope;
    if (tScope.kind === 'hook' || tScope.kind === 'await') return tScope;
    if (takesElement(text)) return;
    return rewrites.whyNoT(source, tScope) ?? tScope;
  }

  function takesElement({ node, place, source }: Text): boolean {
    const parent = parentOf(node);
    if (place !== 'children' || tagWithoutHtml(node)) return false;
    if (parent?.type !== 'JSXElement' || !/^[A-Z]/.test(tagOf(parent))) return true;
    return !types.takesOnlyText(source, parent);
  }

  /** `Trans` puts its text in spans. */
  function whyNoTags(text: Text): string | undefined {
    const tag = tagWithoutHtml(text.node);
    if (tag && composeMessage(text, rewrites.of(text.source).edits, types, project.source).hasTags)
      return `it has an element in it, and stands in <${tag}>. Give each piece its own \`t\``;
  }

  function move(text: Text, tScope: TScope | undefined, found: Found): void {
    const rewrite = rewrites.of(text.source);
    const { edits } = rewrite;
    const own = tScope && rewrite.namespaceIn(tScope, text.node);
    const ns = own && !project.isIcu(own) ? own : rewrites.namespaceOf(text.source);
    const message = composeMessage(text, edits, types, project.source);
    for (const call of message.formatted) rewrites.formatted.add(call);
    const key = keys.keyOf(
      ns,
      keyForMessage(found.text, Object.values(message.forms).at(-1)!, project.source),
      message.forms,
      noteFor(text, tScope, found.file),
    );
    result.moved.push({ ...found, key: `${ns}:${key}` });
    if (tScope) rewrites.giveT(text.source, tScope, ns);

    if (tScope && !message.hasTags) {
      const t = rewrite.use(tScope, ns, 't', text.node);
      if (tScope.kind === 'hook') rewrite.memos.dependOnText(t, text.node);
      const call = () => callCode(t, edits.quote(key), message);
      edits.replace(text, () => (text.place === 'expression' ? call() : `{${call()}}`));
      return keepOptionValue(text, rewrite);
    }
    const tag = tScope
      ? rewrite.use(tScope, ns, 'Trans', text.node)
      : `${rewrite.importName('Message', 'shared')} ns="${ns}"`;
    if (tScope?.kind === 'hook') rewrite.memos.dependOn(tag, text.node);
    const { newline, indent } = edits.style;
    edits.replace(text, () =>
      elementCode(`${tag} i18nKey="${key}"`, message, newline + edits.indentAt(text), indent),
    );
  }

  function take(text: Text, closed?: string): void {
    const found = rewrites.found(
      text.source,
      text.start,
      wordsOf(text.parts).replace(/\s+/g, ' ').trim(),
    );
    const refusal = closed ?? text.skipped ?? whyNoPlural(text, project.source) ?? whyNoTags(text);
    const tScope = refusal ?? chooseTScope(text);
    if (typeof tScope !== 'string') return move(text, tScope, found);
    if (!refusal && tScope !== IN_CACHED_CODE && toastTakesElement(text, code))
      return move(text, undefined, found);

    const mayBeLookedUp =
      tScope !== SAMPLE && text.skipped !== NOT_FOR_TRANSLATORS && !whyNotWords(found.text);
    const added = mayBeLookedUp && lookups.translate(text, found.file);
    if (added) result.moved.push(...added.slice(0, 1).map((key) => ({ ...found, key })));
    else result.skipped.push({ ...found, reason: tScope });
  }

  for (const file of files) {
    const source = code.graph.moduleOf(file)?.source;
    const closed = code.whyClosed(file);
    if (source && !file.endsWith('.mdx'))
      code.namingFile(file, () => findTexts(source, code, types).forEach((it) => take(it, closed)));
    else {
      const reason =
        closed ?? `it cannot be parsed: ${code.graph.broken.get(file)?.split('  ')[1]}`;
      result.skipped.push({ file: pathFrom(code.root, file), line: 1, text: '', reason });
    }
  }
  result.skipped.push(...listJsonFiles(rewrites));
  if (isWhole) result.skipped.push(...listMarkdownFiles(rewrites));
  return result;
}
