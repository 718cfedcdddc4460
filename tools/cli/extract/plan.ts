import { pathFrom } from '../../files/paths';
import type { Node } from '../../source/parse';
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
import { composeMessage, whyNoPlural } from './message';
import { callCode, elementCode, isOperand, isSentByOption, keepOptionValue } from './new-code';
import { testCode, type Code } from './new-code';
import { allParts, wordsOf, type Part } from './parts';
import { MOST_SENTENCES, sentencesOf, splitAtChoice } from './picks';
import { hasLetters, tagOf, tagWithoutHtml } from './readable';
import type { Found, Rewrites } from './rewrites';
import { toastTakesElement } from './toasts';
import { createTypes } from './types';
import { listWorkspaces } from './workspaces';

export interface Extraction {
  moved: (Found & { key: string })[];
  skipped: (Found & { reason: string })[];
  strings: KeyBook['added'];
}

const PARTLY_UNSEEN =
  'it is translated where your code shows it, but also goes into code that may show it as it is';
const WORD_IN_MESSAGE =
  'a word that code picks goes into this message untranslated. Write a whole message for each';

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

const wordsIn = ({ parts }: Text) => wordsOf(parts).replace(/\s+/g, ' ').trim();

/** Works out every change, and makes none. `isWhole` is whether the run covers the whole site. */
export function planExtraction(project: Project, rewrites: Rewrites, isWhole: boolean): Extraction {
  const { code, files } = rewrites;
  const types = createTypes(code.root, files);
  const keys = new KeyBook(project);
  const lookups = new Lookups(project, rewrites, keys, types);
  const result: Extraction = { moved: [], skipped: [], strings: keys.added };
  const wordsInMessages = new Map<Node, Found>();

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

  /** The code for one sentence, with no choice left in it. */
  function codeFor(text: Text, tScope: TScope | undefined, found: Found): Code {
    const rewrite = rewrites.of(text.source);
    const { edits } = rewrite;
    const own = tScope && rewrite.namespaceIn(tScope, text.node);
    const ns = own && !project.isIcu(own) ? own : rewrites.namespaceOf(text.source);
    const message = composeMessage(text, edits, types, project.source);
    for (const call of message.formatted) rewrites.formatted.add(call);
    const key = keys.keyOf(
      ns,
      keyForMessage(wordsIn(text), Object.values(message.forms).at(-1)!, project.source),
      message.forms,
      noteFor(text, tScope, found.file),
    );
    result.moved.push({ ...found, text: wordsIn(text), key: `${ns}:${key}` });
    if (tScope) rewrites.giveT(text.source, tScope, ns);

    if (tScope && !message.hasTags) {
      const t = rewrite.use(tScope, ns, 't', text.node);
      if (tScope.kind === 'hook') rewrite.memos.dependOnText(t, text.node);
      return { write: () => callCode(t, edits.quote(key), message) };
    }
    const tag = tScope
      ? rewrite.use(tScope, ns, 'Trans', text.node)
      : `${rewrite.importName('Message', 'shared')} ns="${ns}"`;
    if (tScope?.kind === 'hook') rewrite.memos.dependOn(tag, text.node);
    const { newline, indent } = edits.style;
    const start = `${tag} i18nKey="${key}"`;
    const write = () => elementCode(start, message, newline + edits.indentAt(text), indent);
    return { write, isElement: true };
  }

  function move(text: Text, tScope: TScope | undefined, found: Found): void {
    const rewrite = rewrites.of(text.source);
    const { edits } = rewrite;
    function codeOfChoices(parts: Part[]): Code {
      const split = splitAtChoice(parts);
      if (!split) return codeFor({ ...text, parts }, tScope, found);
      const [yes, no] = [codeOfChoices(split.yes), codeOfChoices(split.no)];
      return { write: () => `${testCode(split, edits)} ? ${yes.write()} : ${no.write()}` };
    }
    const { write, isElement } = codeOfChoices(text.parts);
    if (isElement) edits.replace(text, write);
    else if (text.place !== 'expression') edits.replace(text, () => `{${write()}}`);
    else edits.replace(text, () => (isOperand(text) ? `(${write()})` : write()));
    keepOptionValue(text, rewrite);

    for (const part of allParts(text.parts)) {
      if (part.kind === 'plural' && part.declaration) edits.removeLine(part.declaration);
      if (part.kind === 'value' && hasLetters(types.wordsOf(text.source, part.node).join()))
        wordsInMessages.set(part.node, found);
    }
  }

  function whyNoMessage(text: Text): string | undefined {
    const sentences = sentencesOf(text.parts).map((parts) => ({ ...text, parts }));
    if (sentences.length > MOST_SENTENCES)
      return 'code puts it together from many pieces. Write a whole message for each case';
    if (isSentByOption(text) && text.parts.some((it) => it.kind !== 'text'))
      return 'its <option> has no value, and so sends it. Give it one';
    return sentences.map((it) => whyNoPlural(it, project.source) ?? whyNoTags(it)).find(Boolean);
  }

  function take(text: Text, closed?: string): void {
    const found = rewrites.found(text.source, text.start, wordsIn(text));
    const refusal = closed ?? text.skipped ?? whyNoMessage(text);
    const tScope = refusal ?? chooseTScope(text);
    if (typeof tScope !== 'string') return move(text, tScope, found);
    if (!refusal && tScope !== IN_CACHED_CODE && toastTakesElement(text, code))
      return move(text, undefined, found);

    const mayBeLookedUp =
      tScope !== SAMPLE && text.skipped !== NOT_FOR_TRANSLATORS && !whyNotWords(found.text);
    const lookedUp = mayBeLookedUp && lookups.translate(text, found.file);
    if (!lookedUp) return void result.skipped.push({ ...found, reason: tScope });
    result.moved.push(...lookedUp.added.slice(0, 1).map((key) => ({ ...found, key })));
    if (lookedUp.isPartlyUnseen) result.skipped.push({ ...found, reason: PARTLY_UNSEEN });
  }

  for (const file of files.filter((it) => !it.endsWith('.mdx'))) {
    const source = code.graph.moduleOf(file)?.source;
    const closed = code.whyClosed(file);
    if (source)
      code.namingFile(file, () => findTexts(source, code, types).forEach((it) => take(it, closed)));
    else {
      const reason =
        closed ?? `it cannot be parsed: ${code.graph.broken.get(file)?.split('  ')[1]}`;
      result.skipped.push({ file: pathFrom(code.root, file), line: 1, text: '', reason });
    }
  }
  for (const [node, found] of wordsInMessages)
    if (!lookups.has(node)) result.skipped.push({ ...found, reason: WORD_IN_MESSAGE });
  result.skipped.push(...listJsonFiles(rewrites), ...listMarkdownFiles(project, rewrites, isWhole));
  if (isWhole) result.skipped.push(...listWorkspaces(rewrites));
  return result;
}
