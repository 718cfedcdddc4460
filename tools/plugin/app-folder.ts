import fs from 'node:fs';
import path from 'node:path';
import { listFiles } from '../create/files';

/** The clean URLs of the prerendered layout are served from here. See mirror.ts. */
export const MIRROR = 'auto-generated';

export interface AppFolder {
  dir: string;
  prerendered: boolean;
  /** Every file below app/ that the site's owner has written. */
  files: string[];
  /** Routes as `paths` writes them: `/shop/[id]`. */
  pages: string[];
  handlers: string[];
  /** The first segments of what is served from outside app/[locale]/, such as `api`. */
  shared: string[];
}

export const SHARE_IMAGE = /(^|\/)(opengraph|twitter)-image\d?\.\w+$/;
const SERVED_AS: Record<string, string> = {
  sitemap: 'sitemap.xml',
  robots: 'robots.txt',
  manifest: 'manifest.webmanifest',
};

function routeOf(file: string): string {
  const segments = file.split('/').slice(0, -1);
  return `/${segments.filter((it, at) => !/^(\(.*\)$|@)/.test(it) && (at || it !== '[locale]')).join('/')}`;
}

function handlerOf(file: string): string | undefined {
  const [, name, code] = /([^/]+?)(\.[jt]sx?)?$/.exec(file)!;
  if (name === 'route' && code) return routeOf(file);
  if (
    !/^(sitemap|robots|manifest|favicon|((apple-)?icon|(opengraph|twitter)-image)\d?)(\.|$)/.test(
      name!,
    )
  )
    return;
  return path.posix.join(routeOf(file), SERVED_AS[name!] ?? name!);
}

export function readAppFolder(root: string): AppFolder {
  const dir = path.join(root, 'app');
  const files = listFiles(dir, '', new RegExp(`^(${MIRROR}|_.*)$`));
  const routable = files.filter((file) => !/\(\.+\)/.test(file));
  const pages = routable.filter((file) => /(^|\/)page\.(mdx?|[jt]sx?)$/.test(file));
  const outside = (file: string) => !file.startsWith('[locale]/');
  const shared = [
    ...pages.filter(outside).map(routeOf),
    ...routable.filter(outside).flatMap((it) => handlerOf(it) ?? []),
  ];
  return {
    dir,
    prerendered: fs.existsSync(path.join(dir, '[locale]')),
    files,
    pages: [...new Set(pages.map(routeOf))],
    handlers: routable.flatMap((file) => handlerOf(file) ?? []),
    shared: [...new Set(shared.map((route) => route.split('/')[1]!))].filter((it) =>
      /^[^[]/.test(it),
    ),
  };
}
