// Search engines and Open Graph take a country, and no numbered region such as es-419's.

const LATIN_AMERICA = 'AR BO CL CO CR CU DO EC GT HN MX NI PA PE PR PY SV UY VE'.split(' ');

/** The `hreflang` codes for a locale, given the others that the page exists in. */
export function hreflangsOf(locale: string, all: string[]): string[] {
  const [, language, region] = /^(.+)-(\d{3})$/.exec(locale) ?? [];
  if (!language) return [locale];
  if (!all.includes(language)) return [language];
  const countries = region === '419' ? LATIN_AMERICA : [];
  return countries.map((it) => `${language}-${it}`).filter((code) => !all.includes(code));
}

const known = new Map([['es-419', 'es_LA']]);

/** language_COUNTRY. */
export function openGraphCode(locale: string): string {
  if (!known.has(locale)) {
    const { language, region = '' } = new Intl.Locale(locale.replace(/-\d+$/, '')).maximize();
    known.set(locale, /^[A-Z]{2}$/.test(region) ? `${language}_${region}` : language);
  }
  return known.get(locale)!;
}
