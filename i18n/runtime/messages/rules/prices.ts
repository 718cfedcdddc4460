import { TYPE } from '@formatjs/icu-messageformat-parser';
import { elementsIn, icuFault, optionsOf, parseIcu } from '../icu';
import { optionsIn } from './format-meaning';

const icuOptionsIn = (text: string) =>
  (icuFault(text) ? [] : elementsIn(parseIcu(text))).flatMap((it) =>
    it.type === TYPE.number ? optionsOf(it) : [],
  );

/** Whether a message has a price, and does not name its currency. */
export function lacksCurrency(text: string, icu = false): boolean {
  if (!text.includes('{')) return false;
  const formats: Intl.NumberFormatOptions[] = icu ? icuOptionsIn(text) : optionsIn(text);
  return formats.some(({ style, currency }) => style === 'currency' && !currency);
}
