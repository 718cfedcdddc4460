import type { Messages } from '../messages';
import type { Catalog } from '../tree';

/** One language of a compiled catalog, as i18next reads it. */
export function resourcesOf(catalog: Catalog | undefined, language: string): Messages {
  const layer = catalog?.layers[language] ?? {};
  const ungrouped = new Set(Object.keys(layer));

  function resourceAt(key: string): string | Messages {
    // For an empty string, i18next asks the next language.
    if (!Object.hasOwn(layer, key)) return '';
    const message = layer[key]!;
    const sources = catalog!.sources?.[language] ?? {};
    if (Object.hasOwn(sources, key)) return sources[key]!;
    if (typeof message === 'string') return message;
    const [first] = message;
    // With no source it is the walker's to render, and i18next need only know that it exists.
    if (typeof first !== 'object' || (first[0] !== 'group' && first[0] !== 'list')) return key;
    const group = (first[0] === 'list' ? [] : {}) as Messages;
    for (const name of first[1]) {
      ungrouped.delete(`${key}.${name}`);
      group[name] = resourceAt(`${key}.${name}`);
    }
    return group;
  }

  // A group stands before its members, so those have left the set when their turn would come.
  const resources: Messages = {};
  for (const key of ungrouped) resources[key] = resourceAt(key);
  return resources;
}
