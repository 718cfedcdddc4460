import type { ServerResponse } from 'node:http';
import { showsFailure } from '../next-internals/failed-render';
import { config } from '../site/settings';
import { CDN_HEADERS, PRIVATE, PRIVATE_UNTIL_RENDERED, publicHeaders } from '../routing/sharing';

// The proxy decides who may keep an answer before the route has run. A public page may then fail, and
// a guarded route may set headers of its own. Next has no hook for that, so this watches Node's response.

type Chunk = string | Uint8Array;

function makePrivate(response: ServerResponse): void {
  if (response.headersSent) return;
  response.setHeader('Cache-Control', PRIVATE);
  for (const name of CDN_HEADERS) response.removeHeader(name);
}

function makePublic(response: ServerResponse): void {
  if (response.headersSent) return;
  for (const [name, value] of Object.entries(publicHeaders(config.publicCache)))
    response.setHeader(name, value);
}

function wentWell(response: ServerResponse, body: Buffer): boolean {
  // Where the proxy has a server of its own, this is the proxy's answer, and no page.
  if (!String(response.getHeader('Content-Type')).startsWith('text/html')) return false;
  if (response.statusCode !== 200 || response.hasHeader('Set-Cookie')) return false;
  return !showsFailure(body.toString('latin1'));
}

/** Holds a page back until its end, and makes it public if all of it went well. */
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
      if (wentWell(response, body)) makePublic(response);
      else makePrivate(response);
      return response.end(body);
    },
  });
}

/** Has the last word on the cache headers, whatever the route sets. */
function keepPrivate(response: ServerResponse): void {
  const { writeHead } = response;
  response.writeHead = (status: number, ...rest: unknown[]) => {
    // As an object, or as a list of names and values in turn.
    const given = rest.find((it) => typeof it === 'object') ?? {};
    const list = Array.isArray(given) ? given.flat() : Object.entries(given).flat();
    for (let at = 0; at < list.length; at += 2) response.removeHeader(list[at]);
    for (let at = 0; at < list.length; at += 2) response.appendHeader(list[at], list[at + 1]);
    makePrivate(response);
    if (typeof rest[0] === 'string') response.statusMessage = rest[0];
    return writeHead.call(response, status);
  };
}

let isWatching = false;

/** From now on, acts on each response that gets one of the proxy's two marks. */
export function guardCacheHeaders(): void {
  // Not an import, so that a host with no Node server can load this file.
  const prototype = globalThis.process.getBuiltinModule?.('node:http')?.ServerResponse?.prototype;
  if (!prototype || isWatching) return;
  isWatching = true;

  const { getHeader, setHeader } = prototype;
  const marks = new Map<unknown, (response: ServerResponse) => void>([
    [PRIVATE_UNTIL_RENDERED, holdUntilEnd],
    [PRIVATE, keepPrivate],
  ]);
  const marked = new WeakSet<ServerResponse>();
  function actOnMark(response: ServerResponse): void {
    const watch = marks.get(getHeader.call(response, 'cdn-cache-control'));
    if (!watch || marked.has(response)) return;
    marked.add(response);
    watch(response);
  }
  prototype.setHeader = function (this: ServerResponse, name, value) {
    setHeader.call(this, name, value);
    if (marks.has(value)) actOnMark(this);
    return this;
  };
  // For the request that loads the proxy, Next has bound the original `setHeader` already.
  prototype.getHeader = function (this: ServerResponse, name) {
    actOnMark(this);
    return getHeader.call(this, name);
  };
}
