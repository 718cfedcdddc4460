import path from 'node:path';
import { codeFolder, findModule } from '../files/site-folders';
import type { Site } from './site';

export const generatedFolder = ({ i18n }: Site): string => path.resolve(i18n, 'site.generated');

export const BROWSER_CONFIG = 'browser-config.json';

/** The file that each `#site/…` import of the runtime means. See i18n/runtime/entries/unlinked.ts. */
export function linksOf(site: Site): Record<string, string> {
  const moduleIn = (folder: string, name: string) =>
    path.resolve(folder, findModule(folder, '.', name) ?? `${name}.ts`);
  const ownFolder = path.resolve(site.i18n, '..');
  const action = [ownFolder, path.join(site.root, codeFolder(site.root)), site.root]
    .map((folder) => path.join(folder, 'actions'))
    .find((folder) => findModule(folder, '.', 'switch-locale'));
  // In an app that has not come from next-intl, a file of that name is the owner's own.
  const hasRequestConfig = ['next-intl', 'request'].every((it) => findModule(site.i18n, '.', it));
  return {
    '#site/config': path.resolve(site.i18n, 'config.json'),
    '#site/formats': moduleIn(site.i18n, 'formats'),
    '#site/detect': moduleIn(site.i18n, 'detect'),
    '#site/request': hasRequestConfig
      ? moduleIn(site.i18n, 'request')
      : moduleIn(site.runtime, 'next-intl/request-config'),
    '#site/action': moduleIn(action ?? path.join(ownFolder, 'actions'), 'switch-locale'),
    '#site/catalogs': path.join(generatedFolder(site), 'catalogs.mjs'),
    '#site/browser-keys': path.join(generatedFolder(site), 'browser-keys.mjs'),
    '#site/routing': path.join(generatedFolder(site), 'routing.mjs'),
    '#site/i18next': moduleIn(site.runtime, 'messages/translate/default-instance'),
  };
}
