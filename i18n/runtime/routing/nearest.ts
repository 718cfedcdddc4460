// negotiate.ts for a browser, where its tables would be 14 kB. The browser's own `Intl` knows each tag's
// script. Unlike the server, this does not offer a related language, such as German for Luxembourgish.

/** The regions that write a language alike, apart from all its other regions. */
const ALIKE = /^(en-(US|CA|PH|PR|AS|GU|MH|MP|UM|VI)|es-(ES|GQ|PH|EA|IC)|pt-BR|zh-(HK|MO))$/;

function describe(tag: string) {
  const { language, script, region } = new Intl.Locale(tag).maximize();
  return {
    writing: `${language.replace(/^n[bn]$/, 'no')}-${script}`,
    region,
    isApart: ALIKE.test(`${language}-${region}`),
    isUsual: new Intl.Locale(`${language}-${script}`).maximize().region === region,
  };
}

function nearestTo<L extends string>(tag: string, offered: readonly L[]): L | undefined {
  const wanted = describe(tag);
  const others = offered.map((locale) => ({ locale, ...describe(locale) }));
  const candidates = others.filter(({ writing }) => writing === wanted.writing);
  const alike = candidates.filter(({ isApart }) => isApart === wanted.isApart);
  const best = alike.length ? alike : candidates;
  return (
    best.find(({ locale }) => locale === tag) ??
    best.find(({ region }) => region === wanted.region) ??
    best.find(({ isUsual, region }) => isUsual || region === '419' || region === 'GB') ??
    best[0]
  )?.locale;
}

/** The offered locale that best fits a browser's languages, if any fits. */
export function nearest<L extends string>(tags: readonly string[], offered: readonly L[]) {
  for (const tag of tags) {
    try {
      const locale = nearestTo(tag, offered);
      if (locale) return locale;
    } catch {
      // The tag is malformed.
    }
  }
}
