import { LOCALE_TAG, type Config } from './schema';

type TextInfo = { direction: 'ltr' | 'rtl' };

/** For a name such as `kab-KAB`: the longest start of it that is a known language. */
export function suggestionFor(name: string): string {
  const parts = name.trim().split(/[-_@.]/);
  const known = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const starts = parts.map((_, at) => canonicalTag(parts.slice(0, at).join('-')));
  const tag = starts.findLast((it) => it && LOCALE_TAG.test(it) && known.of(it));
  return tag ? ` Rename it to ${tag}, if that is what it means.` : '';
}

const RIGHT_TO_LEFT =
  /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Thaana}\p{sc=Syriac}\p{sc=Nko}\p{sc=Adlam}]/gu;

/** The direction that most of the letters of some messages run in, if there are any. */
export function directionOf(texts: string[]): TextInfo['direction'] | undefined {
  const words = texts.join(' ').replace(/\{\{.*?\}\}|\{[^{}]*[{}]|<[^<>]*>|\$t\(.*?\)/g, '');
  const [letters, rightToLeft] = [/\p{L}/gu, RIGHT_TO_LEFT].map(
    (it) => words.match(it)?.length ?? 0,
  );
  if (letters) return rightToLeft! * 2 > letters ? 'rtl' : 'ltr';
}

/** A tag as the config spells it, with the language's own name and direction. */
export function describeLocale(
  typed: string,
  ownName?: string,
): [string, Config['locales'][string]] {
  const tag = canonicalTag(typed.trim());
  if (!tag || !LOCALE_TAG.test(tag))
    throw new Error(
      `"${typed}" is not a language tag.${suggestionFor(typed) || ' Use one such as fr, pt-BR or zh-Hant.'}`,
    );
  if (/-X[AB]$/.test(tag))
    throw new Error(`${tag} is a pseudo-locale. \`dev\` and review builds have it already.`);

  const locale = new Intl.Locale(tag) as Intl.Locale & {
    textInfo?: TextInfo;
    getTextInfo?(): TextInfo;
  };
  const name =
    ownName ??
    new Intl.DisplayNames([tag, 'en'], {
      type: 'language',
      languageDisplay: 'standard',
      fallback: 'none',
    }).of(tag);
  if (!name)
    throw new Error(
      `"${typed}" is not a known language. Check the tag, or use "add ${tag} --name <its own name>".`,
    );
  const dir = (locale.getTextInfo?.() ?? locale.textInfo)?.direction ?? 'ltr';
  return [
    tag,
    {
      name:
        ownName ?? name.replace(/^[^\p{sc=Georgian}]/u, (first) => first.toLocaleUpperCase(tag)),
      dir,
    },
  ];
}

/** `pt_br` as `pt-BR`; nothing if it is no language tag. An old code such as `iw` stays as it is. */
export function canonicalTag(tag: string): string | undefined {
  if (!/^[a-z]{2,3}([-_][a-z\d]{2,8})*$/i.test(tag)) return;
  const [language, ...rest] = tag.toLowerCase().split(/[-_]/);
  const cased = rest.map((part) =>
    part.length === 2
      ? part.toUpperCase()
      : part.length === 4
        ? part[0]!.toUpperCase() + part.slice(1)
        : part,
  );
  const canonical = [language, ...cased].join('-');
  try {
    return new Intl.Locale(canonical) && canonical;
  } catch {
    return undefined;
  }
}
