import type { ServerResponse } from 'node:http';
import { showsFailure } from '../next-internals/failed-render';
import { config } from '../settings';
import { PRIVATE, publicHeaders } from './sharing';

// The proxy marks a page public before it has rendered, and Next keeps that mark on an error. Next
// has no hook for the end of a response, so this watches Node's own.

type Chunk = string | Uint8Array;

function makePrivate(response: ServerResponse): void {
  if (response.headersSent) return;
  response.setHeader('Cache-Control', PRIVATE);
  response.removeHeader('CDN-Cache-Control');
}

function wentWell(response: ServerResponse, body: Buffer): boolean {
  if (response.statusCode !== 200 || response.hasHeader('Set-Cookie')) return false;
  return !showsFailure(body.toString('latin1'));
}

/** Holds a page back until its end, and makes it private unless all of it went well. */
function holdUntilEnd(response: ServerResponse): void {
  const { write, end, writeHead, flushHeaders } = response;
  const stopHolding = () => Object.assign(response, { write, end, writeHead, flushHeaders });
  const chunks: Buffer[] = [];

  Object.assign(response, {
    flushHeaders() {},
    write(chunk: Chunk) {
      chunks.push(Buffer.from(chunk));
      return true;
    },
    // Only a file or a proxied answer starts this way, and neither is one of our pages.
    writeHead(...args: [status: number]) {
      stopHolding();
      makePrivate(response);
      return response.writeHead(...args);
    },
    end(last?: Chunk) {
      stopHolding();
      const body = Buffer.concat([...chunks, Buffer.from(last ?? '')]);
      if (!wentWell(response, body)) makePrivate(response);
      return response.end(body);
    },
  });
}

/** Call it once, from instrumentation.ts. */
export function keepErrorsPrivate(): void {
  // Not an import, so that a host with no Node server can load this file.
  const prototype = globalThis.process.getBuiltinModule?.('node:http')?.ServerResponse?.prototype;
  if (!prototype) return;

  const { setHeader } = prototype;
  const publicMark = publicHeaders(config.publicCache)['CDN-Cache-Control'];
  const held = new WeakSet<ServerResponse>();
  prototype.setHeader = function (this: ServerResponse, name, value) {
    const isMarkedPublic = value === publicMark;
    if (isMarkedPublic && !held.has(this)) {
      held.add(this);
      holdUntilEnd(this);
    }
    return setHeader.call(this, name, value);
  };
}
