import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

// The runtime's next-internals/ leans on parts of Next that any release may change. This looks for each of
// them before a build, so that no visitor is the first to find one gone.

/** The oldest and the newest minor version that the browser tests have passed on. */
export const [OLDEST_NEXT, NEWEST_NEXT] = ['16.0', '16.5'];

/** For each file of next-internals/: files of next/dist, and what each must contain. */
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
  'fetch-unseen.ts': { 'server/lib/patch-fetch.js': ['.internal'] },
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
    'client/components/app-router-headers.js': [
      "'rsc'",
      "'next-action'",
      "'next-url'",
      "'next-router-state-tree'",
    ],
    'server/app-render/action-handler.js': ["'x-action-forwarded'"],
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
    'server/request/root-params.js': [
      'getRootParam',
      'isAppRoute',
      'isAction',
      "phase === 'action'",
    ],
  },
  'router-contexts.tsx': {
    'shared/lib/app-router-context.shared-runtime.js': ['AppRouterContext'],
    'shared/lib/hooks-client-context.shared-runtime.js': ['PathnameContext', 'SearchParamsContext'],
  },
  'rules.ts': {
    'build/analysis/get-page-static-info.js': ['getMiddlewareMatchers'],
    'shared/lib/router/utils/middleware-route-matcher.js': ['getMiddlewareRouteMatcher'],
    'shared/lib/router/utils/path-match.js': ['getPathMatch', 'removeUnnamedParams'],
    'shared/lib/router/utils/prepare-destination.js': [
      'matchHas',
      'prepareDestination',
      'parsedDestination',
    ],
  },
  'see-other.ts': { 'client/components/redirect.js': ['};${statusCode};`'] },
  'sitemap-xml.ts': { 'build/webpack/loaders/metadata/resolve-route-data.js': ['resolveSitemap'] },
};

/** The files of next-internals/ whose part the Next in this folder lacks. */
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

export const requireIn = (root: string): NodeJS.Require =>
  createRequire(path.resolve(root, 'package.json'));

/** Compares two versions by their major and minor numbers. */
export function compareMinors(a: string, b: string): number {
  const minorOf = (version: string) => version.split('.').slice(0, 2).join('.');
  return minorOf(a).localeCompare(minorOf(b), 'en', { numeric: true });
}

/** What only some versions of Next 16 have. */
export interface NextFeatures {
  version: string;
  /** `instant`, `partialPrefetching`, `turbopackChunking`, guessed routes, and root params with no flag. */
  hasInstant: boolean;
  /** Whether the answer to an action adds an entry to the history, if the router has moved. */
  actionsPush: boolean;
}

export function featuresOf(root: string): NextFeatures {
  const { version } = requireIn(root)('next/package.json') as { version: string };
  const isAtLeast = (minor: string) => compareMinors(version, minor) >= 0;
  return { version, hasInstant: isAtLeast('16.3'), actionsPush: isAtLeast('16.1') };
}

/** Next loads its config in several processes, which inherit this variable. */
export function warnOnce(message: string): void {
  const said = process.env.PARLANCE_WARNINGS ?? '';
  if (!said.includes(message)) console.warn(`⚠ ${message}`);
  process.env.PARLANCE_WARNINGS = said.includes(message) ? said : said + message;
}

export function checkNext(root: string): void {
  const { version } = featuresOf(root);
  if (compareMinors(version, OLDEST_NEXT) < 0)
    throw new Error(`Parlance needs Next ${OLDEST_NEXT} or later, and this is ${version}.`);
  const folder = path.dirname(requireIn(root).resolve('next/package.json'));
  const missing = missingParts(folder).map((name) => `next-internals/${name}`);
  if (missing.length) {
    throw new Error(
      `Next ${version} has changed a private part that ${missing.join(' and ')} relies on. Update Parlance, or install Next ${NEWEST_NEXT}.`,
    );
  }
  if (compareMinors(version, NEWEST_NEXT) > 0)
    warnOnce(
      `Parlance is tested on Next ${OLDEST_NEXT} to ${NEWEST_NEXT}, and this is ${version}. Run "npm test" before you deploy.`,
    );
}
