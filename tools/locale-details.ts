import { LOCALE_TAG, type Config } from './config-schema';
import { canonicalTag } from './i18n/project';

type TextInfo = { direction: 'ltr' | 'rtl' };

/** A tag as the config spells it, with the language's own name and direction. */
export function describeLocale(
  typed: string,
  ownName?: string,
): [string, Config['locales'][string]] {
  const tag = canonicalTag(typed.trim());
  if (!tag || !LOCALE_TAG.test(tag))
    throw new Error(`"${typed}" is not a language tag. Use one such as fr, pt-BR or zh-Hant.`);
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
