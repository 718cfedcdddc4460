import { ServerResponse } from 'node:http';

type Chunk = string | Uint8Array;

// React's marks for a part of the page that threw, or called `notFound()`, after the status was set.
const FAILED =
  /<template data-dgst="(?!BAILOUT)|\$RX\("[^"]*","(?!BAILOUT)|NEXT_HTTP_ERROR_FALLBACK|NEXT_REDIRECT/;

/** Holds a public page back until its end, and makes it private unless all of it went well. */
function holdUntilEnd(response: ServerResponse): void {
  const { write, end, writeHead, flushHeaders } = response;
  const chunks: Buffer[] = [];
  const isGood = (status: number) =>
    status === 200 && /GET|HEAD/.test(response.req.method!) && !response.hasHeader('Set-Cookie');

  function release(good: boolean): void {
    Object.assign(response, { write, end, writeHead, flushHeaders });
    if (good || response.headersSent) return;
    response.setHeader('Cache-Control', 'private, no-store');
    response.removeHeader('CDN-Cache-Control');
  }
  Object.assign(response, {
    flushHeaders() {},
    write: (chunk: Chunk) => chunks.push(Buffer.from(chunk)) > 0,
    // Only a file or a proxied answer starts this way, and neither is one of our pages.
    writeHead(...args: [status: number]) {
      release(false);
      return response.writeHead(...args);
    },
    end(last?: Chunk) {
      const body = Buffer.concat([...chunks, Buffer.from(last ?? '')]);
      release(isGood(response.statusCode) && !FAILED.test(body.toString('latin1')));
      return response.end(body);
    },
  });
}

/**
 * A page is marked public before it has rendered, and Next keeps that mark on an error. It has no
 * hook for the end of a response, so this watches for the mark.
 */
export function keepErrorsPrivate(): void {
  const { setHeader } = ServerResponse.prototype;
  const held = new WeakSet<ServerResponse>();
  ServerResponse.prototype.setHeader = function (this: ServerResponse, name, value) {
    if (value === process.env.I18N_CDN_CACHE_CONTROL && !held.has(this))
      holdUntilEnd(held.add(this) && this);
    return setHeader.call(this, name, value);
  };
}
