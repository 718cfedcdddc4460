import fs from 'node:fs';
import path from 'node:path';
import type { NextConfig } from 'next';
import { filesBelow } from '../../files/paths';
import type { Site } from '../site';
import { finishExport } from './finish';

type StaticFile = { id: string; pathname: string; filePath: string; type: string };

/** The bundle of pick-language.ts: in the package, or where a clone's install has put it. */
function readPicker(loaders: string): string {
  const places = ['export/pick-language.js', '../create/dist/pick-language.js'];
  const file = places.map((it) => path.join(loaders, it)).find(fs.existsSync);
  if (!file) throw new Error('tools/create/dist/pick-language.js is missing. Run "npm install".');
  return fs.readFileSync(file, 'utf8');
}

/** The Next options of a build with `output: 'export'`. */
export function exportOptions(site: Site, config: NextConfig): NextConfig {
  const { loaders } = site;
  const out = path.join(site.root, config.distDir ?? 'out');
  function finish(staticFiles: StaticFile[]): void {
    finishExport(site, out, readPicker(loaders));
    // A host's adapter goes by this list.
    const type = staticFiles[0]?.type ?? 'STATIC_FILE';
    const files = filesBelow(out).map((name) => {
      const pathname = `${site.basePath}/${name.replace(/\.html$/, '')}`;
      return { id: name, pathname, filePath: path.join(out, name), type };
    });
    staticFiles.splice(0, staticFiles.length, ...files);
  }
  const hostAdapter = config.adapterPath ?? process.env.NEXT_ADAPTER_PATH;
  Object.assign(globalThis, { [Symbol.for('parlance.export')]: { finish, hostAdapter } });
  return { adapterPath: path.join(loaders, 'export/adapter.cjs') };
}
