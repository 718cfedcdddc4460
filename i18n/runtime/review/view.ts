import { withVersion, type WrittenCatalog } from '../messages/load';
import { mapStrings } from '../messages/messages';
import { mark } from './marks';

/** The catalog as the inspector shows it. `view` is a view's name, or a revision that ends in one. */
export function applyView(catalog: WrittenCatalog, ns: string, view = ''): WrittenCatalog {
  const name = /(?:^|\.)(text|keys)$/.exec(view)?.[1];
  if (!name) return catalog;
  const layers = Object.entries(catalog.layers).map(([language, messages]) => [
    language,
    mapStrings(messages, (text, path) => {
      const shown = name === 'keys' ? `${ns}:${path.join('.')}` : text;
      return text && shown + mark(JSON.stringify([language, ns, ...path]));
    }),
  ]);
  return withVersion(Object.fromEntries(layers));
}
