import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.xml': 'application/xml',
};

/** Serves a folder on loopback as a plain host does: files, index.html and 404.html, and no rule. */
export async function serveFiles(
  folder: string,
  basePath: string,
  port: number,
): Promise<() => Promise<void>> {
  const isFile = (file: string) => fs.statSync(file, { throwIfNoEntry: false })?.isFile();
  const server = http.createServer((request, response) => {
    const { pathname, search } = new URL(request.url!, 'http://localhost');
    const asked = path.join(
      folder,
      path.join('/', decodeURIComponent(pathname.slice(basePath.length))),
    );
    const index = path.join(asked, 'index.html');
    if (!pathname.endsWith('/') && !isFile(asked) && isFile(index))
      return void response.writeHead(301, { location: `${pathname}/${search}` }).end();

    const found = pathname.startsWith(basePath)
      ? [asked, index, `${asked}.html`].find(isFile)
      : undefined;
    const file = found ?? path.join(folder, '404.html');
    response.writeHead(found ? 200 : 404, {
      'content-type': TYPES[path.extname(file)] ?? 'application/octet-stream',
    });
    response.end(fs.readFileSync(file));
  });
  await once(server.listen(port, 'localhost'), 'listening');
  return async () => {
    server.close().closeAllConnections();
    await once(server, 'close');
  };
}
