import { MOST_MARKUP, sizeFault } from '../../i18n/runtime/messages/limits';
import type { Catalogs } from '../messages/catalogs';
import { nestingChecker } from '../messages/nesting-limits';

/** Only a long string or one that nests can be past a limit. This spares most files the walk. */
const mayBeTooLarge = (json: string) =>
  json.includes('$t(') ||
  json.includes('\\"') ||
  json.split('"').some((piece) => piece.length > MOST_MARKUP);

/** Stops at the first message of a language that a page could not show in reasonable time. */
export function checkLimits(catalogs: Catalogs, folder: string, icu: string[] = []): void {
  const nestingFault = nestingChecker(
    (ns, key) =>
      catalogs.textsOf(folder, ns).get(key) || catalogs.textsOf(catalogs.source, ns).get(key),
  );
  for (const ns of catalogs.namespacesIn(folder)) {
    if (!mayBeTooLarge(catalogs.fileOf(folder, ns).json)) continue;
    for (const [key, text] of catalogs.textsOf(folder, ns)) {
      const nests = !icu.includes(ns) && text.includes('$t(');
      const fault = sizeFault(text) ?? (nests ? nestingFault(ns, key) : undefined);
      if (fault) throw new Error(`${catalogs.pathOf(folder, ns)}  ${key}: ${fault}`);
    }
  }
}
