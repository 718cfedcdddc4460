import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

// i18n/next-internals/ leans on parts of Next that any release may change. This looks for each of
// them before a build, so that no visitor is the first to find one gone.

/** The minor versions that the browser tests have passed on. */
export const TESTED_MINORS = ['16.4', '16.5'];

/** For each file of i18n/next-internals/: files of next/dist, and what each must contain. */
export const PRIVATE_PARTS: Record<string, Record<string, string[]>> = {
  'addresses.ts': {
    'shared/lib/entry-constants.js': ["'/_not-found'"],
    'lib/constants.js': ["'.rsc'", "'.segments'", "'.segment.rsc'"],
    'shared/lib/router/utils/interception-routes.js': ["'(.)'", "'(..)'", "'(...)'"],
    'server/normalizers/request/next-data.js': ['/_next/data/'],
  },
  'failed-render.ts': {
    'compiled/react-dom/cjs/react-dom-server.node.production.js': ['data-dgst="', '$RX("'],
    'client/components/http-access-fallback/http-access-fallback.js': [
      "'NEXT_HTTP_ERROR_FALLBACK'",
    ],
    'client/components/redirect-error.js': ["'NEXT_REDIRECT'"],
    'shared/lib/lazy-dynamic/bailout-to-csr.js': ["'BAILOUT_TO_CLIENT_SIDE_RENDERING'"],
  },
  'history-state.ts': { 'client/components/app-router.js': ['__PRIVATE_NEXTJS_INTERNALS_TREE'] },
  'image-names.ts': {
    'lib/metadata/get-metadata-route.js': ['djb2Hash', 'toString(36).slice(0, 6)'],
  },
  'inserted-html.ts': { 'client/components/navigation.js': ['ServerInsertedHTMLContext'] },
  'proxy-response.ts': {
    'server/web/spec-extension/response.js': [
      'x-middleware-next',
      'x-middleware-rewrite',
      'x-middleware-override-headers',
      'x-middleware-request-',
    ],
    'client/components/router-reducer/reducers/server-action-reducer.js': ['x-action-redirect'],
  },
  'request-headers.ts': {
    'client/components/app-router-headers.js': ["'rsc'", "'next-action'", "'next-url'"],
  },
  'request-store.ts': {
    'server/app-render/work-unit-async-storage.external.js': [
      'workUnitAsyncStorage',
      "'unstable-cache'",
    ],
    'server/app-render/action-async-storage.external.js': ['actionAsyncStorage'],
    'server/async-storage/request-store.js': [
      "type: 'request'",
      'url: {',
      'rootParams',
      'get headers',
    ],
    'server/request/root-params.js': ['isAppRoute', 'isAction', "phase === 'action'"],
  },
  'router-contexts.tsx': {
    'shared/lib/app-router-context.shared-runtime.js': ['AppRouterContext'],
    'shared/lib/hooks-client-context.shared-runtime.js': ['PathnameContext', 'SearchParamsContext'],
  },
  'sitemap-xml.ts': { 'build/webpack/loaders/metadata/resolve-route-data.js': ['resolveSitemap'] },
};

/** The files of i18n/next-internals/ whose part the Next in this folder lacks. */
export function missingParts(nextFolder: string): string[] {
  function holds([name, marks]: [string, string[]]): boolean {
    const file = path.join(nextFolder, 'dist', name);
    const code = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
    return marks.every((mark) => code.includes(mark));
  }
  return Object.keys(PRIVATE_PARTS).filter(
    (it) => !Object.entries(PRIVATE_PARTS[it]!).every(holds),
  );
}

export function checkNext(root: string): void {
  const manifest = createRequire(path.join(root, 'package.json')).resolve('next/package.json');
  const { version } = JSON.parse(fs.readFileSync(manifest, 'utf8')) as { version: string };
  const tested = TESTED_MINORS.join(' and ');
  const missing = missingParts(path.dirname(manifest)).map((name) => `i18n/next-internals/${name}`);
  if (missing.length) {
    throw new Error(
      `Next ${version} has changed a private part that ${missing.join(' and ')} relies on. Update Parlance, or install Next ${TESTED_MINORS.at(-1)}.`,
    );
  }
  const isTested = TESTED_MINORS.includes(version.split('.').slice(0, 2).join('.'));
  // Next loads its config in several processes, which inherit this variable.
  if (isTested || process.env.PARLANCE_WARNED_OF_NEXT) return;
  process.env.PARLANCE_WARNED_OF_NEXT = '1';
  console.warn(
    `⚠ Parlance is tested on Next ${tested}, and this is ${version}. Run "npm test" before you deploy.`,
  );
}
