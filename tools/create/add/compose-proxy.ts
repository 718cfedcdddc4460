import fs from 'node:fs';
import { posix } from 'node:path';
import { matchSource } from '../../../i18n/runtime/next-internals/rules';
import { EVERY_PAGE } from '../../plugin/matcher';
import { OWN_PROXY, sourcesOf, type ProxyFile } from '../../plugin/proxy-file';
import { readRoutes } from '../../plugin/route-table';
import { findModule } from '../../files/site-folders';
import { ownExports } from '../../source/exports';
import type { App } from './app';

/** Whether a matcher also takes Next's own files, which ours leaves out. */
function coversAssets(own: ProxyFile): boolean {
  const sources = sourcesOf(own);
  if (!sources) return true;
  return ['/_next/static/a.js', '/_next/image'].some((path) =>
    sources.some((it) => matchSource(it)(path)),
  );
}

function composed(app: App, own: ProxyFile, exported: string): string {
  const from = (name: string) => app.runtimeImport(own.name, `i18n/${name}`);
  const config = `// Every route, since a language URL may lead to any. The matcher in ${OWN_PROXY} still says where
// that code runs.
export const config = { matcher: ['/', '${EVERY_PAGE}'] };

`;
  return `import { guardWith } from '${from('own-proxy')}';
import { createProxy } from '${from('proxy')}';
import ${exported === 'default' ? 'ownProxy' : `{ ${exported} as ownProxy }`} from './${OWN_PROXY}';

${coversAssets(own) ? '' : config}export const proxy = createProxy(guardWith(ownProxy${app.folder.prerendered ? ', { knowsLanguages: true }' : ''}));
`;
}

/** Sets up the proxy. Gives the reason if language URLs must stay off. `ours` is a new site's proxy.ts. */
export function composeProxy(app: App, ours: string, tags: string[]): string | undefined {
  const taken = readRoutes(app.root, app.folder).find(({ pattern }) =>
    tags.some((tag) => pattern.split('/')[1]!.toLowerCase() === tag.toLowerCase()),
  );
  if (taken) return `the app has the route ${taken.pattern}, which would be read as a language`;
  if (app.draft.has(posix.join(app.codeFolder, 'proxy.go')))
    return 'proxy.go cannot be put behind our proxy';

  let own: ProxyFile | undefined;
  try {
    own = app.ownProxy();
  } catch (error) {
    return `the matcher of its proxy cannot be read. ${(error as Error).message}`;
  }
  const file = posix.join(app.codeFolder, app.isTypeScript ? 'proxy.ts' : 'proxy.js');
  if (!own)
    return void app.write(
      file,
      ours.replace('./i18n/proxy', app.runtimeImport(file, 'i18n/proxy')),
      'added',
    );

  const exported = ['proxy', 'middleware', 'default'].find((name) =>
    ownExports(own.source).has(name),
  );
  if (!exported) return `${own.name} exports no function by a name that we can import`;
  if (findModule(app.root, app.codeFolder, OWN_PROXY))
    return `there is a file named ${OWN_PROXY} already`;
  const imported = app.draft
    .names()
    .some((name) => /\.[jt]sx?$/.test(name) && importsFile(app, name, own.source.file));
  if (imported) return `other code imports ${own.name}, so it cannot be moved`;

  const moved = posix.join(app.codeFolder, OWN_PROXY + posix.extname(own.name));
  app.write(moved, own.source.text, 'added', `: your ${own.name}, unchanged`);
  if (own.name !== file) app.write(own.name, null, 'removed');
  app.write(
    file,
    composed(app, own, exported),
    own.name === file ? 'changed' : 'added',
    `: has ${OWN_PROXY} guard each language's pages`,
  );
}

function importsFile({ graph, root, draft }: App, name: string, target: string): boolean {
  const file = posix.join(root, draft.pathOf(name));
  // The files that are yet to be written are ours.
  if (!fs.existsSync(file)) return false;
  const bindings = [...(graph.moduleOf(file)?.imports.values() ?? [])];
  return bindings.some(({ specifier }) => graph.targetsOf(file, specifier).includes(target));
}
