/** The part of config.json that says which language follows which. */
interface Languages {
  locales: Record<string, { name: string; fallback?: string }>;
  fallback: string;
  source?: string;
}

/** `de-CH` and `de` are both `de-Latn`. `zh-TW` and `zh-CN` differ. */
export function writtenForm(tag: string): string {
  const { language, script } = new Intl.Locale(tag).maximize();
  return `${language}-${script}`;
}

/** What a locale tries next: its own `fallback`, then the same language without the region. */
export function stepsFrom({ locales, source }: Languages, tag: string): string[] {
  const parents = [writtenForm(tag), tag.split('-')[0]!].filter(
    (parent) =>
      (parent in locales || parent === source) &&
      parent !== tag &&
      tag.includes('-') &&
      writtenForm(parent) === writtenForm(tag),
  );
  return [locales[tag]?.fallback ?? [], parents].flat();
}

/** The languages that a locale takes its strings from, best first. */
export function chainOf(languages: Languages, locale: string): string[] {
  const chain = new Set<string>();
  const follow = (tag: string): void => {
    if (!chain.has(tag) && chain.add(tag)) stepsFrom(languages, tag).forEach(follow);
  };
  [locale, languages.fallback, languages.source ?? languages.fallback].forEach(follow);
  return [...chain];
}

/** The part of the chain that is the locale's own language. What it has is inherited, not missing. */
export const ancestorsOf = (languages: Languages, locale: string): string[] => {
  const rest = chainOf(languages, locale).slice(1);
  const foreign = rest.findIndex((tag) => writtenForm(tag) !== writtenForm(locale));
  return foreign < 0 ? rest : rest.slice(0, foreign);
};
