import path from 'node:path';
import { IMAGE_PARAM } from '../../i18n/runtime/next-internals/addresses';
import { imageNameSuffix } from '../../i18n/runtime/next-internals/image-names';
import { isParam, segmentsOf } from '../../i18n/runtime/routing/patterns';
import type { Route } from '../../i18n/runtime/routing/routes';
import { ownExports } from '../source/exports';
import { readSource } from '../source/parse';
import { filesBelow } from '../files/paths';
import { isIntercepting, isUnderLocale } from '../source/app-folder';
import { roleOf, routeOf, type AppFolder } from '../source/app-folder';
import { mayBeStaticHandler } from './static-routes';

// Every route that Next will serve, read from the folders. `resolveUrl` and the rules work from it.

export const IMAGE_NAME = /^((apple-)?icon|(opengraph|twitter)-image)\d?$/;
const IMAGE_FILE = /\.(png|jpe?g|gif|svg|ico)$/;
const SERVED_AS: Record<string, string> = {
  sitemap: 'sitemap.xml',
  robots: 'robots.txt',
  manifest: 'manifest.webmanifest',
};
const STATIC_METADATA = ['favicon.ico', 'manifest.json', ...Object.values(SERVED_AS)];

const exportsName = (app: AppFolder, file: string, name: string) =>
  ownExports(readSource(path.join(app.dir, file))).has(name);

/** An image's name in its address. */
export function imageName(app: AppFolder, file: string): string | undefined {
  const { dir, base, name, ext } = path.posix.parse(file);
  const suffix = imageNameSuffix(`/${dir}`);
  if (IMAGE_FILE.test(base) && IMAGE_NAME.test(name)) return name + suffix + ext;
  const role = roleOf(app, file);
  return role && IMAGE_NAME.test(role) ? role + suffix : undefined;
}

function imagePatterns(app: AppFolder, file: string): string[] {
  const name = imageName(app, file);
  if (!name) return [];
  const isStatic = IMAGE_FILE.test(file);
  const folders = segmentsOf(routeOf(app, file)).map((it) =>
    isStatic && isParam(it) ? IMAGE_PARAM : it,
  );
  const id = !isStatic && exportsName(app, file, 'generateImageMetadata') ? ['[id-of-image]'] : [];
  return [`/${[...folders, name, ...id].join('/')}`];
}

function handlerPattern(app: AppFolder, file: string): string | undefined {
  const [role, base] = [roleOf(app, file), path.posix.basename(file)];
  const inFolder = (name: string) => path.posix.join(routeOf(app, file), name);
  if (role === 'route' || base === 'route.go') return routeOf(app, file);
  if (role === 'sitemap' && exportsName(app, file, 'generateSitemaps'))
    return inFolder('sitemap/[part]');
  if (role && Object.hasOwn(SERVED_AS, role)) return inFolder(SERVED_AS[role]!);
  if (STATIC_METADATA.includes(base)) return inFolder(base);
}

function mayBeStatic(app: AppFolder, file: string, cacheComponents: boolean): boolean {
  const role = roleOf(app, file);
  if (role === 'page') return app.prerendered && !isUnderLocale(app, file);
  const isImageCode = IMAGE_NAME.test(role ?? '');
  if (role !== 'route' && !isImageCode) return false;
  return mayBeStaticHandler(path.join(app.dir, file), isImageCode || cacheComponents);
}

function appRoutes(app: AppFolder, cacheComponents: boolean): Route[] {
  return app.files
    .filter((file) => !isIntercepting(file))
    .flatMap((file) => {
      const marks: Partial<Route> = {};
      if (app.prerendered && !isUnderLocale(app, file)) marks.outside = true;
      if (mayBeStatic(app, file, cacheComponents)) marks.mayBeStatic = true;
      const of = (kind: Route['kind']) => (pattern: string) => ({ pattern, kind, ...marks });
      if (roleOf(app, file) === 'page') return [routeOf(app, file)].map(of('page'));
      const handler = handlerPattern(app, file);
      return handler ? [handler].map(of('handler')) : imagePatterns(app, file).map(of('image'));
    });
}

function pagesRouterRoutes(app: AppFolder): Route[] {
  return filesBelow(path.join(app.dir, '../pages')).flatMap((file) => {
    const ending = app.extensions.find((it) => file.endsWith(`.${it}`));
    if (!ending || /^_(app|document|error)\./.test(file)) return [];
    const pattern = `/${file.slice(0, -ending.length - 1)}`.replace(/\/index$/, '') || '/';
    if (file.startsWith('api/')) return { pattern, kind: 'handler', outside: true };
    return { pattern, kind: 'page', outside: true, mayBeStatic: true };
  });
}

/** A folder of public/ is one line, unless a route could have an address inside it. */
function publicFiles(root: string, routes: Route[]): Route[] {
  const taken = routes.map(({ pattern }) => segmentsOf(pattern)[0] ?? '');
  const [names, hasParam] = [new Set(taken), taken.some(isParam)];
  const patterns = filesBelow(path.join(root, 'public')).map((file) => {
    const [first, ...rest] = file.split('/');
    return rest.length && !hasParam && !names.has(first!) ? `/${first}/[...file]` : `/${file}`;
  });
  return patterns.map((pattern) => ({ pattern, kind: 'file', outside: true }));
}

/** `addresses` are the translated ones, which no folder shows. */
export function readRoutes(
  root: string,
  app: AppFolder,
  addresses: string[] = [],
  cacheComponents = false,
): Route[] {
  const routes = [...appRoutes(app, cacheComponents), ...pagesRouterRoutes(app)];
  const translated = addresses.map((pattern): Route => ({ pattern, kind: 'page' }));
  const all = [...routes, ...publicFiles(root, [...routes, ...translated])];
  return [...new Map(all.map((route) => [JSON.stringify(route), route])).values()];
}
