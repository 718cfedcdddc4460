import { ServerResponse } from 'node:http';

/**
 * proxy.ts marks a page public before it has rendered, and Next keeps that header on a 404 or 500.
 * The status is known only when the headers go out, and Next has no hook there.
 */
export function keepErrorsPrivate(): void {
  const { writeHead } = ServerResponse.prototype;
  ServerResponse.prototype.writeHead = function (this: ServerResponse, ...args: [status: number]) {
    if (args[0] >= 400 && String(this.getHeader('Cache-Control')).startsWith('public')) {
      this.setHeader('Cache-Control', 'private, no-store');
    }
    return writeHead.apply(this, args);
  };
}
