import { Edits } from '../../source/edits';
import { declaredBy } from '../../source/exports';
import { parseSource, type Node, type Source } from '../../source/parse';
import { freeNamesIn, isFunction, linkParents } from '../../source/scope';
import { keyOf, literalOf, NOT_LITERAL } from '../../source/values';
import type { Files } from '../files';
import type { Draft } from './draft';
import { importsOf } from './imports';
import { isSameCode } from './same-code';

// Up to 0.3.0 the manual had an owner add formats and ICU styles to files of the runtime. These take
// such additions out, so that they do not keep a site ejected, and put them where they now belong.

const FORMATS = 'i18n/formats.ts';
const ICU = 'i18n/catalog/icu.ts';

const valueNamed = ({ program }: Source, name: string) =>
  new Map(program.body.flatMap(declaredBy)).get(name);
const propertiesOf = (node?: Node | null): Node[] =>
  node?.type === 'ObjectExpression' ? node.properties : [];

function addedTo(yours: Node[], base: Node[]): Node[] {
  return yours.filter((it) => !base.some((other) => keyOf(other) === keyOf(it)));
}

/** Both versions of a file, if the owner has changed it and it can be parsed. */
function versionsOf(site: Draft, base: Files, name: string) {
  const [ours, yours] = [base[name], site.read(name)];
  if (!ours || !yours || ours === yours || !importsOf(name, yours).length) return;
  return { ours: parseSource(name, ours), yours: parseSource(name, yours) };
}

/** A property with its comma, and with the comments above it. */
function spanOf({ text, comments }: Source, property: Node) {
  let { start } = property;
  for (const comment of comments.toReversed())
    if (comment.end <= start && !text.slice(comment.end, start).trim()) start = comment.start;
  return { start, end: property.end + (/^\s*,/.exec(text.slice(property.end))?.[0].length ?? 0) };
}

function isAllThatWasAdded(added: Node[], ours: Source, yours: Source): boolean {
  const edits = new Edits(yours);
  for (const property of added) edits.replace(spanOf(yours, property), '');
  return isSameCode(ours.file, ours.text, edits.toString());
}

function formatsIn(source: Source): Node[] {
  const fn = valueNamed(source, 'defineFormats');
  const last =
    isFunction(fn) && fn.body?.type === 'BlockStatement' ? fn.body.body.at(-1) : undefined;
  return propertiesOf(last?.type === 'ReturnStatement' ? last.argument : undefined);
}

/** What a format could use in the old file, and how the new one gets it. `from` is its first import. */
const helpersFrom = (from: string): Record<string, { top?: string; inside?: string }> => ({
  locale: {},
  number: { inside: 'const { number } = formats;' },
  dates: { top: `import { datesIn } from '${from}';`, inside: 'const dates = datesIn(locale);' },
  cached: { top: `import { cached } from '${from}';` },
  DateValue: { top: `import type { DateValue } from '${from}';` },
  NumberOptions: { inside: 'type NumberOptions = Intl.NumberFormatOptions;' },
  config: { top: "import { config } from './settings';" },
});

/** Gives the step that puts them into the new formats.ts. */
export function liftFormats(site: Draft, base: Files): (() => void) | undefined {
  const { ours, yours } = versionsOf(site, base, FORMATS) ?? {};
  if (!ours || !yours) return;
  linkParents(yours);
  const added = addedTo(formatsIn(yours), formatsIn(ours));
  const used = [...new Set(added.flatMap((it) => [...freeNamesIn(it)]))];
  const canMove = used.every((name) => name in helpersFrom('') || name in globalThis);
  if (!added.length || !canMove || !isAllThatWasAdded(added, ours, yours)) return;
  site.write(FORMATS, ours.text);

  return () => {
    const edits = new Edits(parseSource(FORMATS, site.read(FORMATS)!));
    const [first] = importsOf(FORMATS, edits.source.text);
    const helpers = used.flatMap((name) => helpersFrom(first!.text)[name] ?? []);
    const linesAfter = (end: number, indent: string, lines: (string | undefined)[]) =>
      edits.insert(end, lines.flatMap((it) => (it ? `\n${indent}${it}` : [])).join(''));
    const fn = valueNamed(edits.source, 'defineFormats') as Node & { body: { body: Node[] } };
    const textOf = (it: Node) => `${yours.text.slice(spanOf(yours, it).start, it.end)},`;

    linesAfter(
      edits.source.program.body[0]!.end,
      '',
      helpers.map(({ top }) => top),
    );
    linesAfter(
      fn.body.body[0]!.end,
      '  ',
      helpers.map(({ inside }) => inside),
    );
    linesAfter(spanOf(edits.source, formatsIn(edits.source)[0]!).end, '    ', added.map(textOf));
    site.write(FORMATS, edits.toString());
    site.say('kept', `${FORMATS}: your formats, ${added.map(keyOf).join(', ')}`);
  };
}

/** Gives them as the config's `icuStyles`. */
export function liftStyles(site: Draft, base: Files): object | undefined {
  const { ours, yours } = versionsOf(site, base, ICU) ?? {};
  if (!ours || !yours) return;
  const valueOf = (it?: Node) => (it?.type === 'Property' ? it.value : undefined);
  const stylesIn = (source: Source, kind: string) =>
    propertiesOf(
      valueOf(propertiesOf(valueNamed(source, 'STYLES')).find((it) => keyOf(it) === kind)),
    );
  // The file's own shorthands.
  const optionOf = (it: Node) =>
    /^(numeric|long)$/.exec(yours.text.slice(valueOf(it)?.start, valueOf(it)?.end))?.[0] ??
    literalOf(valueOf(it));

  const styles: Record<string, Record<string, object>> = {};
  const added: Node[] = [];
  for (const kind of ['number', 'date', 'time']) {
    for (const style of addedTo(stylesIn(yours, kind), stylesIn(ours, kind))) {
      const options = propertiesOf(valueOf(style)).map((it) => [keyOf(it), optionOf(it)]);
      if (valueOf(style)?.type !== 'ObjectExpression' || options.flat().includes(NOT_LITERAL))
        return;
      (styles[kind] ??= {})[keyOf(style)!] = Object.fromEntries(options);
      added.push(style);
    }
  }
  if (!added.length || !isAllThatWasAdded(added, ours, yours)) return;
  site.write(ICU, ours.text);
  return styles;
}
