import { TYPE } from '@formatjs/icu-messageformat-parser';
import { elementsIn, icuFault, parseIcu } from '../catalog/icu';
import { counterpart, mapStrings, type Messages } from '../catalog/messages';
import { parsePlural } from '../catalog/plurals';
import { placeholdersIn } from '../catalog/syntax';

const i18nextMarkup = (text: string) => [
  ...placeholdersIn(text).map((name) => `{{${name}}}`),
  // Two strings that nest each other would never finish rendering.
  ...(text.match(/\$t\([^,)]*/g) ?? []).map((start) => `${start})`),
  // react-i18next's `Trans` would take an `href` from it.
  ...(text.match(/<[\w-]+\s[^>]*=[^>]*>/g) ?? []),
];

const icuMarkup = (text: string) =>
  elementsIn(icuFault(text) ? [] : parseIcu(text)).flatMap((it) =>
    it.type === TYPE.literal || it.type === TYPE.pound || it.type === TYPE.tag
      ? []
      : `{${it.value}}`,
  );

/** Keeps the strings that can safely replace ours, and adds the reason for any other to `faults`. */
export function vet(remote: Messages, source: Messages, icu: boolean, faults: string[]): Messages {
  const markupIn = icu ? icuMarkup : i18nextMarkup;
  return mapStrings(remote, (text, path) => {
    const original = counterpart(source, path);
    if (!original) return;
    const allowed = markupIn(original);
    if (parsePlural(path.at(-1)!)) allowed.push('{{count}}');
    const stray = markupIn(text).find((markup) => !allowed.includes(markup));
    const broken = icu && icuFault(text);
    if (!stray && !broken) return text;
    const fault = stray ? `uses ${stray}, which the source string lacks` : `is broken: ${broken}`;
    faults.push(`${path.join('.')} ${fault}. It is ignored.`);
  });
}
