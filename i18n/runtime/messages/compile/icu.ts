import { TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import type { IntlOptions } from '../../formats/intl';
import { hasIcuSyntax, icuFault, optionsOf, parseIcu } from '../icu';
import type { Message, Part, ValueFormat } from '../tree';

/** What react-i18next's `Trans` would read as markup. */
const LOOKS_LIKE_MARKUP = /[<&{\\]|\$t\(/;
/** The parser leaves `<br/>` in the text. */
const EMPTY_TAG = /<([\w-]+)\/>/;

const literal = (text: string): Part[] =>
  text.split(EMPTY_TAG).flatMap((it, at): Part[] => {
    if (at % 2) return [['tag', it, [], [`<${it}/>`, '']]];
    return it ? [LOOKS_LIKE_MARKUP.test(it) ? ['text', it] : it] : [];
  });

/** `formatsAs` is the locale of its numbers and dates, which is the page's unless the text fell back. */
export function compileIcu(text: string, locale: string, formatsAs = locale): Message {
  if (!hasIcuSyntax(text)) return text;
  // It gets here broken only if the source's is too, as with HTML that the site reads raw.
  if (icuFault(text)) return [['text', text]];

  function formatted(name: string, format: ValueFormat, options: IntlOptions = {}): Part {
    const fixed = { ...options, ...(formatsAs !== locale && { locale: formatsAs }) };
    return ['format', name, Object.keys(fixed).length ? { ...format, fixed } : format];
  }

  /** `count` is what `#` stands for. */
  function toParts(elements: MessageFormatElement[], count?: Part): Part[] {
    return elements.flatMap((element): Part[] => {
      if (element.type === TYPE.pound) return [count!];
      const { value } = element;
      if (element.type === TYPE.literal) return literal(value);
      if (element.type === TYPE.argument) return [['value', value]];
      if (element.type === TYPE.tag) return [['tag', value, toParts(element.children, count)]];
      if (!('options' in element)) {
        const { scale, ...options } = optionsOf(element) as IntlOptions & { scale?: number };
        const kind = element.type === TYPE.number ? 'NumberFormat' : 'DateTimeFormat';
        const named = typeof element.style === 'string' && { style: element.style };
        return [formatted(value, { kind, ...named, ...(scale && { times: scale }) }, options)];
      }

      const casesWith = (inner?: Part) =>
        Object.fromEntries(
          Object.entries(element.options).map(([name, it]) => [name, toParts(it.value, inner)]),
        );
      if (element.type === TYPE.select) return [['select', value, casesWith(count)]];
      const { offset, pluralType = 'cardinal' } = element;
      const cases = casesWith(
        formatted(value, { kind: 'NumberFormat', ...(offset && { minus: offset }) }),
      );
      return [offset ? [pluralType, value, cases, offset] : [pluralType, value, cases]];
    });
  }
  return toParts(parseIcu(text, formatsAs));
}
