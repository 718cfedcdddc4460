import path from 'node:path';
import { sizeFault } from '../../i18n/runtime/messages/limits';
import { mapStrings } from '../../i18n/runtime/messages/messages';
import { nestingChecker } from '../messages/nesting-limits';

/** One language's texts, by namespace and key. */
export type Texts = Map<string, Map<string, string>>;

export function textsOf(catalogs: Record<string, unknown>): Texts {
  const entries = Object.entries(catalogs).map(([ns, json]) => {
    const texts = new Map<string, string>();
    mapStrings(json, (text, keys) => void texts.set(keys.join('.'), text));
    return [ns, texts] as const;
  });
  return new Map(entries);
}

/** Stops at the first message of a language that a page could not show in reasonable time. */
export function checkLimits(folder: string, own: Texts, source: Texts, icu: string[] = []): void {
  const all = [...own].flatMap(([ns, texts]) =>
    Array.from(texts, ([key, text]) => ({ ns, key, text })),
  );
  const nestingFault = nestingChecker(
    (ns, key) => own.get(ns)?.get(key) || source.get(ns)?.get(key),
  );
  for (const { ns, key, text } of all) {
    const nests = !icu.includes(ns) && text.includes('$t(');
    const fault = sizeFault(text) ?? (nests ? nestingFault(ns, key) : undefined);
    if (fault) throw new Error(`${path.join(folder, `${ns}.json`)}  ${key}: ${fault}`);
  }
}
