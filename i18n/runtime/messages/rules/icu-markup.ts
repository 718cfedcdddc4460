import { TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { elementsIn, icuFault, optionsOf, parseIcu } from '../icu';
import { formsOf } from '../plurals';
import { meaningOf } from './format-meaning';

type Elements = MessageFormatElement[];

const namesOf = (elements: Elements, ...types: TYPE[]) =>
  elements.flatMap((it) => (types.includes(it.type) && 'value' in it ? it.value : []));
const PRINTED = [TYPE.argument, TYPE.number, TYPE.date, TYPE.time];
const CHOOSING = [TYPE.plural, TYPE.select];

/** The values that a message prints. `#` prints the one that its plural counts. */
const printedIn = (elements: Elements) => [
  ...namesOf(elements, ...PRINTED),
  ...namesOf(
    elements.filter((it) => elementsIn([it]).some(({ type }) => type === TYPE.pound)),
    TYPE.plural,
  ),
];

const casesOf = (elements: Elements) =>
  elements.flatMap((it) =>
    it.type === TYPE.select
      ? Object.keys(it.options).map((name) => `"${name}" of {${it.value}}`)
      : [],
  );

const firstLacking = (names: string[], others: string[]) =>
  names.find((it) => !others.includes(it));

/** The values that a message prints for every count. Japanese has no `one` case to print one in. */
function alwaysPrinted(elements: Elements, own: Elements): string[] {
  const ownCases = own.flatMap((it) => (it.type === TYPE.plural ? Object.keys(it.options) : []));
  const withoutOtherCases = (inner: Elements): Elements =>
    inner.flatMap((it): Elements => {
      if ('children' in it) return withoutOtherCases(it.children);
      if (!('options' in it)) return [it];
      const cases = Object.entries(it.options).filter(
        ([name]) => it.type !== TYPE.plural || name === 'other' || ownCases.includes(name),
      );
      const kept = { ...it, options: Object.fromEntries(cases) };
      return [kept, ...cases.flatMap(([, { value }]) => withoutOtherCases(value))];
    });
  return printedIn(withoutOtherCases(elements));
}

/** An apostrophe before `{` or `<` quotes what follows it, as in French `l'<a>`. */
function apostropheFault(text: string): string | undefined {
  const quoted = /(?<!')'(\{\s*\w+\}?|<\/?\w+>?)/.exec(text)?.[1];
  return (
    quoted &&
    `has an apostrophe before ${quoted}, which makes the rest plain text. Write ’ or two apostrophes.`
  );
}

/** Each printed value, with what its format makes of it: `price currency EUR`. */
const meaningsIn = (elements: Elements) =>
  elements.flatMap((it) => {
    const isFormatted = it.type === TYPE.number || it.type === TYPE.date || it.type === TYPE.time;
    if (!isFormatted && it.type !== TYPE.argument) return [];
    return `{${it.value}} as ${meaningOf(isFormatted ? optionsOf(it) : {})}`;
  });

function valueFault(message: Elements, own: Elements, text: string): string | undefined {
  const source = elementsIn(message);
  const all = (elements: Elements) => namesOf(elements, ...PRINTED, ...CHOOSING);
  const stray = firstLacking(all(own), all(source));
  // A language with no genders or plurals may drop the choice, but not a value that is printed.
  const lost = firstLacking(alwaysPrinted(message, own), printedIn(own));
  if (lost && apostropheFault(text)) return apostropheFault(text);
  if (stray && lost)
    return `uses {${stray}}, but the source has {${lost}}. Rename the placeholder.`;
  if (stray) return `uses {${stray}}, which the source lacks. Remove it.`;
  if (lost) return `lacks {${lost}}, which the source has. Put it back.`;

  const dates = (elements: Elements) => namesOf(elements, TYPE.date, TYPE.time);
  const changed =
    firstLacking(dates(source), dates(own)) ?? firstLacking(dates(own), dates(source));
  if (changed) return `and the source differ on whether {${changed}} is a date. Copy its format.`;

  const renamed = firstLacking(casesOf(source), casesOf(own));
  const added = renamed && firstLacking(casesOf(own), casesOf(source));
  if (added) return `has the case ${added}, but the source has ${renamed}. Keep the cases' names.`;
}

function cureFor(text: string, fault: string): string {
  // That one names its own cure.
  if (fault.startsWith('there is no')) return '';
  if (fault.includes('nested deeper')) return ' Split it into several messages.';
  if (/(?<!')'[{<]/.test(text))
    return ' An apostrophe before { or < makes the rest plain text. Write ’ or two apostrophes.';
  return /\{\{\w+\}\}/.test(text) ? ' Write a value as {name}.' : ' Check its braces and tags.';
}

/** Why an ICU message would not work in place of its source, if it would not. */
export function icuProblem(
  sourceText: string,
  text: string,
): { rule: string; message: string } | undefined {
  const fault = icuFault(text);
  if (fault)
    return { rule: 'icu', message: `is not a valid ICU message: ${fault}.${cureFor(text, fault)}` };
  if (icuFault(sourceText)) return;

  const [source, own] = [elementsIn(parseIcu(sourceText)), elementsIn(parseIcu(text))];
  const message = valueFault(parseIcu(sourceText), own, text);
  if (message) return { rule: 'placeholder', message };
  const changed = firstLacking(meaningsIn(own), meaningsIn(source));
  // A value that the source only counts may be printed as a plain number.
  const original = meaningsIn(source).find((it) => it.split(' ')[0] === changed?.split(' ')[0]);
  if (changed && (original ?? !changed.endsWith(meaningOf({}))))
    return {
      rule: 'format',
      message: `shows ${changed}, but the source shows ${original ?? 'a count'}. Copy the placeholder from the source.`,
    };
  const [wanted, tags] = [namesOf(source, TYPE.tag), namesOf(own, TYPE.tag)];
  const [stray, lost] = [firstLacking(tags, wanted), firstLacking(wanted, tags)];
  if (stray)
    return {
      rule: 'tag',
      message: `has the tag <${stray}>, which the source lacks. Use the source's tags.`,
    };
  const lacksTag = `lacks the tag <${lost}>, which the source has. Put it back.`;
  if (lost) return { rule: 'tag', message: apostropheFault(text) ?? lacksTag };
}

/** The plural cases that everyday numbers take in this locale, and that the message lacks. */
export function absentIcuForms(text: string, locale: string): string[] {
  const absent = elementsIn(parseIcu(text)).flatMap((element) => {
    if (element.type !== TYPE.plural) return [];
    const rules = new Intl.PluralRules(locale, { type: element.pluralType });
    const uncovered = [...Array(201).keys()].filter(
      (n) => !(`=${n}` in element.options) && n >= element.offset,
    );
    const taken = new Set(uncovered.map((n) => rules.select(n - element.offset)));
    const forms = formsOf(locale, `_${element.pluralType}`);
    return forms.filter((form) => taken.has(form) && !(form in element.options));
  });
  return [...new Set(absent)];
}
