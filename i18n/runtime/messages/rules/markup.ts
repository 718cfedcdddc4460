import { strayAttribute } from '../attributes';
import { sizeFault } from '../limits';
import { numbersFor, type Plural } from '../plurals';
import { PLACEHOLDER, placeholdersIn, TAG } from '../syntax';
import { changedMeaning, styleFault } from './format-meaning';
import { icuProblem } from './icu-markup';

// What a translation must keep of its source. The commands and the live sources both ask here.

/** What a translation is compared with. `sources` are all of a plural's forms. */
export interface Original {
  source: string;
  plural?: Plural & { sources: string[] };
  icu?: boolean;
}

// A translator may add or drop these: the value is still readable without them.
const OPTIONAL_FORMATS = ['number', 'isolate'];

export function formatsIn(text: string): string[] {
  const specs = Array.from(text.matchAll(PLACEHOLDER), (match) => match[2] ?? '').join();
  return specs.replace(/\([^()]*\)/g, '').match(/\w+/g) ?? [];
}

function without(names: string[], others: string[]): string[] {
  const known = new Set(others);
  return [...new Set(names)].filter((name) => !known.has(name));
}
const braced = (names: string[]) => names.map((name) => `{{${name}}}`).join(' and ');

function placeholderFault(
  { source, plural }: Original,
  text: string,
  locale: string,
  knownFormats: Iterable<string>,
): string | undefined {
  const used = placeholdersIn(text);
  const allowed = plural
    ? ['count', ...plural.sources.flatMap(placeholdersIn)]
    : placeholdersIn(source);
  // "Two books" needs no digit. Russian `_one`, which also serves 21 and 31, does.
  const numbers = plural ? numbersFor(locale, plural).length : 0;
  const spoken = plural && plural.form !== 'other' && numbers <= 2 ? ['count'] : [];
  const stray = without(used, allowed);
  const lost = without(placeholdersIn(source), [...used, ...spoken]);

  if (stray.length && lost.length)
    return `uses ${braced(stray)}, but the source has ${braced(lost)}. Rename the placeholder.`;
  if (stray.length) return `uses ${braced(stray)}, which the source lacks. Remove it.`;
  const [ownRest, sourceRest] = [text.replace(PLACEHOLDER, ''), source.replace(PLACEHOLDER, '')];
  const single = allowed.find(
    (name) => ownRest.includes(`{${name}}`) && !sourceRest.includes(`{${name}}`),
  );
  if (single)
    return `has {${single}}, but the source has {{${single}}}. Use two braces on each side.`;
  if (lost.length) return `lacks ${braced(lost)}, which the source has. Put it back.`;

  const [unknown] = without(formatsIn(text), [
    ...(plural?.sources ?? [source]).flatMap(formatsIn),
    ...knownFormats,
  ]);
  if (unknown)
    return `uses the format "${unknown}", which does not exist. Copy the placeholder from the source.`;
  const [dropped] = used.length
    ? without(formatsIn(source), [...formatsIn(text), ...OPTIONAL_FORMATS])
    : [];
  if (dropped) return `lacks the format "${dropped}". Copy the placeholder from the source.`;
}

/** The tags that are properly closed, and the ones that are not. */
function tagsIn(text: string): { whole: string[]; loose: string[] } {
  const [whole, loose, open]: [string[], string[], string[]] = [[], [], []];
  for (const [, closing, name, single] of text.matchAll(TAG)) {
    if (single || name === 'br') whole.push(name!);
    else if (!closing) open.push(name!);
    else if (open.includes(name!)) {
      loose.push(...open.splice(open.lastIndexOf(name!)).slice(1));
      whole.push(name!);
    } else loose.push(name!);
  }
  return { whole, loose: [...loose, ...open] };
}

function tagFault({ source, plural }: Original, text: string): string | undefined {
  const attribute = strayAttribute(text, plural?.sources.join('\n') ?? source);
  if (attribute)
    return `has <${attribute.replace(/=$/, '').slice(0, 80)}>, an attribute that the source lacks. Copy the tag from the source.`;
  const { whole, loose } = tagsIn(text);
  const allowed = (plural?.sources ?? [source]).flatMap((form) => tagsIn(form).whole);
  // "<unknown>" is just a word in brackets, and may be translated.
  const unclosed = loose.find(
    (name) => allowed.includes(name) || /^(\d+|b|i|em|strong|link)$/.test(name),
  );
  if (unclosed) return `has <${unclosed}> or </${unclosed}> without the other. Close the tag.`;
  const [stray] = without(whole, allowed);
  if (stray) return `has the tag <${stray}>, which the source lacks. Use the source's tags.`;
  const [lost] = without(tagsIn(source).whole, whole);
  if (lost) return `lacks the tag <${lost}>, which the source has. Put it back.`;
}

/** Why a translation's placeholders or tags would not work, if they would not. */
export function markupProblem(
  unit: Original,
  text: string,
  locale: string,
  knownFormats: Iterable<string>,
): { rule: string; message: string } | undefined {
  const tooLarge = sizeFault(text);
  if (tooLarge) return { rule: 'limit', message: tooLarge };
  if (!/[{<]/.test(text + unit.source)) return;
  if (unit.icu) return icuProblem(unit.source, text);
  const placeholder = placeholderFault(unit, text, locale, knownFormats);
  if (placeholder) return { rule: 'placeholder', message: placeholder };
  const model = unit.plural?.sources.join() ?? unit.source;
  const format = styleFault(text, model) ?? changedMeaning(text, model);
  if (format) return { rule: 'format', message: format };
  const tag = tagFault(unit, text);
  return tag ? { rule: 'tag', message: tag } : undefined;
}
