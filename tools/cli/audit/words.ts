import path from 'node:path';
import { rawKeysOf } from '../../browse/faults';
import { pathFrom } from '../../files/paths';
import { lineAt, readSource, walk } from '../../source/parse';
import { isRuntimeFile, modulesBelow, realI18nFolder } from '../../source/site-code';
import { libraryOf } from '../documents/library';
import { shownText } from '../extract/parts';
import { isCopiedSentence } from '../rules/findings';
import { siteRootOf, type Project } from '../store/project';
import { readState } from '../store/state';
import { unitsOf } from '../store/all-units';

// What the catalogs and the code say about the words on a page.

const MARKUP = /\{\{.*?\}\}|\{[^{}]*[{}]|[{}]|<\/?\w[^<>]*>|\$t\(.*?\)/g;

export const wordsIn = (text: string): string[] =>
  text.toLowerCase().match(/\p{L}[\p{L}\p{M}]+/gu) ?? [];

/** A text as it is looked up: its words, with none of its signs or figures. */
export const gistOf = (text: string): string => wordsIn(text).join(' ');

/** The message whole, and each stretch between its values and tags. */
const gistsOfMessage = (text: string) =>
  [text.replace(MARKUP, ' '), ...text.split(MARKUP)].map(gistOf);

/** A language's own words for countries, of which many are the same as in English. */
function countriesIn(locale: string): string[] {
  const names = new Intl.DisplayNames(locale, { type: 'region', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  return letters.flatMap((first) =>
    letters.map((second) => gistOf(names.of(first + second) ?? '')),
  );
}

/** The words that a language's dates are written with. */
export function dateWordsOf(locale: string): Set<string> {
  const days = Array.from({ length: 12 }, (_, at) => new Date(2024, at, at + 1, 2 * at));
  const formats = (['long', 'short'] as const).flatMap((style) => [
    new Intl.DateTimeFormat(locale, {
      weekday: style,
      day: 'numeric',
      month: style,
      hour: 'numeric',
    }),
    new Intl.DateTimeFormat(locale, { month: style }),
  ]);
  return new Set(formats.flatMap((it) => days.flatMap((day) => wordsIn(it.format(day)))));
}

export interface Translations {
  /** The gists of what translators have written, or have left as it is on purpose. */
  texts: Set<string>;
  words: Set<string>;
  /** The catalog's line for the gist of each message that has no translation. */
  lacking: Map<string, string>;
}

export function translationsOf(project: Project, locale: string): Translations {
  const names = Object.values(project.config!.locales).map(({ name }) => gistOf(name));
  const found: Translations = {
    texts: new Set([...names, ...countriesIn(locale)]),
    words: dateWordsOf(locale),
    lacking: new Map(),
  };
  for (const unit of unitsOf(project, locale, readState(project.dir))) {
    const text = unit.text || unit.inherited;
    if (text && (unit.same || !isCopiedSentence(unit))) {
      for (const gist of gistsOfMessage(text)) found.texts.add(gist);
      for (const word of wordsIn(text.replace(MARKUP, ' '))) found.words.add(word);
    } else {
      const { file = libraryOf(project).fileOf(unit.ns, project.source), entries } =
        project.sources.get(unit.ns) ?? {};
      const place = `${pathFrom(siteRootOf(project), path.resolve(file))}:${entries?.get(unit.key)?.line ?? 1}`;
      for (const gist of gistsOfMessage(unit.source)) found.lacking.set(gist, place);
    }
  }
  return found;
}

/** A key that is a word too, such as `home`, may be just that. */
export function rawKeysIn({ sources }: Project): Set<string> {
  const all = [...sources].flatMap(([ns, { entries }]) =>
    [...entries].map(([key, { text }]) => ({ ns, key, text })),
  );
  const texts = new Set(all.map(({ text }) => text));
  return new Set(all.flatMap(({ ns, key }) => rawKeysOf(ns, key)).filter((it) => !texts.has(it)));
}

/** The file and line of each string in the site's code, by its gist. */
export function stringsInCode(root: string): Map<string, string> {
  const places = new Map<string, string>();
  const i18n = realI18nFolder(root);
  const files = modulesBelow(root).filter((it) => !isRuntimeFile(i18n, it) && !it.endsWith('.mdx'));
  for (const file of files) {
    try {
      const { text, program } = readSource(file);
      walk(program, (node) => {
        if (/^(Import|TS)\w+(Declaration|Type)$/.test(node.type)) return false;
        const isString = node.type === 'Literal' && typeof node.value === 'string';
        const words =
          (node.type === 'JSXText' && shownText(node.value)) ||
          (node.type === 'TemplateElement' && node.value.cooked) ||
          (isString && String(node.value));
        const gist = words && gistOf(words);
        // Where a page shows it is a better guess than where it is first named.
        if (gist && (node.type === 'JSXText' || !places.has(gist)))
          places.set(gist, `${pathFrom(root, file)}:${lineAt(text, node.start)}`);
      });
    } catch {
      // A file that does not parse is on no page.
    }
  }
  return places;
}
