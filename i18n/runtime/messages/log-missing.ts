import { fileNameOf } from './file-name';
import { icuFault } from './icu';
import { mapStrings, type Messages } from './messages';

// What `dev` tells of a catalog, each thing once.

// Server components, client components and route handlers each load this module.
const shared = globalThis as { loggedFallbacks?: Set<string> };

function isNews(...what: string[]): boolean {
  const logged = (shared.loggedFallbacks ??= new Set());
  return logged.size < logged.add(what.join()).size;
}

/** Names the strings that fall back. */
export function logMissing(locale: string, ns: string, missing: Messages): void {
  const file = fileNameOf(locale, ns);
  const keys: string[] = [];
  mapStrings(missing, (_, path) => {
    if (isNews(file, path.join('.'))) keys.push(path.join('.'));
    return undefined;
  });
  if (keys.length) console.warn(`${file}  Not translated, so falling back: ${keys.join(', ')}`);
}

/** Names each ICU message that cannot be read. `logMissing` then leaves it out. */
export function logBroken(locale: string, ns: string, messages: Messages): void {
  mapStrings(messages, (text, path) => {
    const [file, key, fault] = [fileNameOf(locale, ns), path.join('.'), icuFault(text)];
    if (!fault || !isNews(file, key, text)) return undefined;
    isNews(file, key);
    console.warn(
      `${file}  ${key}: is not a valid ICU message: ${fault}. Check its braces and tags.`,
    );
  });
}
