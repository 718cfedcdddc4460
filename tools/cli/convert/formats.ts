import path from 'node:path';
import { walk, type Node, type Source } from '../../source/parse';
import { parentOf, usesOf } from '../../source/scope';
import { keyOf, nameOf, stringOf } from '../../source/values';
import { readingAt } from '../extract/flow';
import { codeOf } from '../extract/parts';
import type { Rewrites } from '../extract/rewrites';
import { tScopeOf } from '../extract/t-scopes';
import { isShown } from '../extract/trail';
import { hasVisitorsLocale } from './ours';
import type { Outcome } from './outcome';
import { listOwnWords } from './own-words';

// A number or a date that is formatted for a fixed locale, or for none, follows the visitor.

type Call = Extract<Node, { type: 'CallExpression' | 'NewExpression' }>;

const INTL_FORMAT = /^(Number|DateTime|RelativeTime|List)Format$/;
const TO_LOCALE = /^toLocale(Date|Time)?String$/;
const DATE_LIBRARY = /^(date-fns|dayjs|moment|luxon)(\/|$)/;

const WRITES_A_DATE = /^(format(?!ISO|RFC)|fromNow|calendar|toFormat|toRelative)/;
const WRITES_FOR_PEOPLE =
  /^(format\w*(Date|Time|Distance|Duration|Currency|Price|Number)|timeAgo)/i;

const BY_A_LIBRARY =
  'a date library or the like writes English. Use `format` from the hook, or give it the locale';
const FIXED = "its locale does not seem to be the visitor's. Give it `locale` from the hook";
const OUTSIDE_COMPONENTS =
  'it stands outside a component. Use `format` from the hook where it is shown';

const isIntl = ({ callee }: Call) =>
  callee.type === 'MemberExpression' &&
  nameOf(callee.object) === 'Intl' &&
  INTL_FORMAT.test(keyOf(callee) ?? '');

/** The calls that give a formatter's text. Nothing if it is used in some other way too. */
function resultsOf(call: Call): Node[] | undefined {
  if (!isIntl(call)) return [call];
  const holder = parentOf(call)!;
  const uses = holder.type === 'VariableDeclarator' ? usesOf(holder.id) : [call];
  const results = uses.map((use) => {
    const member = parentOf(use)!;
    const outer = parentOf(member);
    return /^format(Range)?$/.test(keyOf(member) ?? '') && outer?.type === 'CallExpression'
      ? outer
      : undefined;
  });
  return results.length && results.every(Boolean) ? (results as Node[]) : undefined;
}

/** Whether the source language writes as this tag does: `en` as `en-US`, but not as `en-GB`. */
function writesAs(language: string, tag: string): boolean {
  try {
    return String(new Intl.Locale(language).maximize()) === String(new Intl.Locale(tag).maximize());
  } catch {
    return false;
  }
}

function isOnlyShown({ code }: Rewrites, source: Source, call: Call): boolean {
  const readings = resultsOf(call)?.map((it) =>
    readingAt(it, { ...code.flowIn(source), isValue: true }),
  );
  return Boolean(
    readings?.every(({ reading, isPartlyUnseen }) => isShown(reading) && !isPartlyUnseen),
  );
}

/** Gives the reason if the call must stay as it is. */
function giveLocale(
  rewrites: Rewrites,
  source: Source,
  call: Call,
  language: string,
): string | undefined {
  const [given] = call.arguments;
  const tag = stringOf(given);
  if (!isOnlyShown(rewrites, source, call))
    return 'its result may be parsed, stored or sent. If it is only shown, give it `locale`';
  if (tag && tag !== 'default' && !writesAs(language, tag))
    return `it names another locale than ${language}, so that page would change. Give it \`locale\` if that is right`;

  const tScope = rewrites.code.whyClosed(source.file) ?? tScopeOf(call, source, rewrites.code);
  if (typeof tScope === 'string' || tScope.kind === 'constant') return OUTSIDE_COMPONENTS;
  if (tScope.kind === 'metadata' && rewrites.whyNoT(source, tScope)) return OUTSIDE_COMPONENTS;
  const rewrite = rewrites.of(source);
  let locale = 'locale';
  if (tScope.kind === 'helper' || tScope.kind === 'given') {
    const reason = rewrites.helpers.whyFixed(source, tScope.node, 'locale');
    if (reason) return reason;
    rewrites.helpers.give(source, tScope.node, 'locale');
  } else {
    rewrites.giveT(source, tScope, rewrites.namespaceOf(source));
    locale = rewrite.useLocale(tScope, call);
  }
  if (tScope.kind === 'hook') rewrite.memos.dependOnText(locale, call);

  if (given) rewrite.edits.replace(given, locale);
  else rewrite.edits.insert(call.end - 1, locale);
}

function isFormat(call: Call, source: Source): boolean {
  // `Intl.DateTimeFormat().resolvedOptions()` asks for the time zone.
  if (keyOf(parentOf(call)!) === 'resolvedOptions' || source.text[call.end - 1] !== ')')
    return false;
  return isIntl(call) || TO_LOCALE.test(keyOf(call.callee) ?? '');
}

const isSpelledOut = (source: Source, locale: Node | undefined) =>
  !locale || stringOf(locale) !== undefined || ['undefined', '[]'].includes(codeOf(source, locale));

/** `format(date, 'PP')`, `dayjs(date).fromNow()`, or any package's `formatDate(date)`. */
function isOfLibrary({ code }: Rewrites, source: Source, call: Call): boolean {
  let root: Node = call.callee;
  while (root.type === 'MemberExpression' || root.type === 'CallExpression')
    root = root.type === 'MemberExpression' ? root.object : root.callee;
  const binding = code.graph.moduleOf(source.file)!.imports.get(nameOf(root) ?? '');
  if (!binding || path.isAbsolute(code.graph.originOfImport(source.file, binding).file))
    return false;
  const name = keyOf(call.callee) ?? (binding.name === 'default' ? nameOf(root)! : binding.name);
  return (DATE_LIBRARY.test(binding.specifier) ? WRITES_A_DATE : WRITES_FOR_PEOPLE).test(name);
}

/** `language` is the source language. */
export function convertFormats(rewrites: Rewrites, language: string): Outcome {
  const outcome: Outcome = { changed: [], skipped: listOwnWords(rewrites) };
  for (const source of rewrites.sources()) {
    walk(source.program, (call) => {
      if (call.type !== 'CallExpression' && call.type !== 'NewExpression') return;
      if (rewrites.formatted.has(call)) return;
      const byLibrary = isOfLibrary(rewrites, source, call);
      if (!byLibrary && !isFormat(call, source)) return;
      const locale = byLibrary ? call : call.arguments[0];
      if (locale && hasVisitorsLocale(locale)) return;

      const found = rewrites.found(source, call.start, codeOf(source, call).replace(/\s+/g, ' '));
      const whyNot = byLibrary ? BY_A_LIBRARY : isSpelledOut(source, locale) ? undefined : FIXED;
      const reason = whyNot ?? giveLocale(rewrites, source, call, language);
      if (reason) outcome.skipped.push({ ...found, reason });
      else outcome.changed.push(found);
    });
  }
  return outcome;
}
