import { match } from '@formatjs/intl-localematcher';
import Negotiator from 'negotiator';

// Browsers send far less. The matcher's time grows with the list, and a visitor writes the list.
const MAX_HEADER_LENGTH = 256;
const MAX_TAGS = 12;
const NO_MATCH = 'und';

/** The matcher throws on `*` and on any malformed tag. */
function clean(tag: string): string[] {
  try {
    return [new Intl.Locale(tag.replaceAll('_', '-')).baseName];
  } catch {
    return [];
  }
}

const languageOf = (tag: string) => tag.replace(/-.*/, '').replace(/^n[bn]$/, 'no');

/** The offered locale that best fits an `Accept-Language` header, if any fits. */
export function negotiate<L extends string>(header: string, offered: readonly L[]): L | undefined {
  const headers = { 'accept-language': header.slice(0, MAX_HEADER_LENGTH) };
  const wanted = new Negotiator({ headers }).languages().slice(0, MAX_TAGS).flatMap(clean);
  const bestFit = (tags: string[]) => {
    const best = match(tags, offered, NO_MATCH);
    return offered.find((locale) => locale === best);
  };

  // One tag at a time, or an exact second choice would beat a near first one.
  for (const tag of wanted) {
    const locale = bestFit([tag]);
    if (locale && languageOf(locale) === languageOf(tag)) return locale;
  }
  // Last, a language that such readers commonly know: German for Swiss German.
  return bestFit(wanted);
}
