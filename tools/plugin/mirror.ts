import fs from 'node:fs';
import path from 'node:path';
import { MIRROR } from '../../i18n/runtime/routing/routes';
import { createResolver } from '../source/resolve';
import { filesBelow } from '../paths';
import { isUnderLocale, LOCALE_FOLDER, roleOf } from './app-folder';
import { mirrorStub } from './mirror-stub';
import { IMAGE_NAME } from './route-table';
import { hasMirror, type Site } from './site';

// Next decides for a whole route whether it can be prerendered. A clean URL reads the cookie, so if
// it shared a route with the language URLs, they would lose `dynamicParams` and rendering on first
// visit. So clean URLs get routes of their own, which re-export the pages without those settings.

const ROLES =
  'page layout template default loading error not-found forbidden unauthorized route sitemap'.split(
    ' ',
  );
/** `icon.svg`, `opengraph-image.alt.txt` or `sitemap.xml`. */
const STATIC_METADATA = /^[^.]+\.(png|jpe?g|gif|svg|ico|alt\.txt)$/;

/** What the mirror must hold, by path. */
function mirrorFiles(site: Site): Map<string, Buffer> {
  const { app } = site;
  const resolve = createResolver();
  const files = new Map<string, Buffer>();
  for (const file of app.files.filter(isUnderLocale)) {
    const [name, base] = [file.slice(LOCALE_FOLDER.length + 1), path.posix.basename(file)];
    const role = roleOf(app, file);
    const isImage = IMAGE_NAME.test(base.split('.')[0]!);
    if (role && (ROLES.includes(role) || isImage)) {
      const stub = mirrorStub(site, file, resolve);
      files.set(path.posix.join(name, '..', `${role}.${stub.extension}`), Buffer.from(stub.code));
    } else if ((isImage && STATIC_METADATA.test(base)) || base === 'sitemap.xml') {
      files.set(name, fs.readFileSync(path.join(app.dir, file)));
    } else if (base === 'route.go') {
      throw new Error(
        `${app.name}/${file}  cannot be served on clean URLs. Move it out of [locale]/.`,
      );
    }
  }
  return files;
}

/** Brings the mirror in step with app/[locale]/. */
export function writeMirror(site: Site): void {
  const mirror = path.join(site.app.dir, MIRROR);
  if (!hasMirror(site)) return fs.rmSync(mirror, { recursive: true, force: true });
  const files = mirrorFiles(site);
  for (const stale of filesBelow(mirror).filter((name) => !files.has(name)))
    fs.rmSync(path.join(mirror, stale));
  for (const [name, content] of files) {
    const target = path.join(mirror, name);
    if (fs.existsSync(target) && fs.readFileSync(target).equals(content)) continue;
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, content);
  }
}
