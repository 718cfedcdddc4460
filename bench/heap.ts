import { LANGUAGE_COOKIE } from '../i18n/settings';
import { FIVE } from './catalogs';
import { table } from './measure';
import { start } from './workspace';

// Loaded into the server: answers one extra path with the heap's size after a full collection.
const PROBE = `import { Server } from 'node:http';
const { emit } = Server.prototype;
Server.prototype.emit = function (event, request, response) {
  if (event !== 'request' || request.url !== '/heap') return emit.apply(this, arguments);
  gc();
  setTimeout(() => (gc(), response.end(String(process.memoryUsage().heapUsed))), 1000);
};`;

/** A server that can tell its heap's size, in megabytes. */
export async function startWithHeap(dir: string) {
  const probe = `data:text/javascript,${encodeURIComponent(PROBE)}`;
  const server = await start(dir, ['--expose-gc', '--import', probe]);
  const heap = async () => Number(await (await fetch(`${server.url}/heap`)).text()) / 1e6;
  return { ...server, heap };
}

/** Headers and cookies that no earlier request had. */
function headersFor(index: number): Record<string, string> {
  const language = Array.from(index.toString(26).padStart(3, '0').slice(-3), (digit) =>
    String.fromCharCode(97 + parseInt(digit, 26)),
  ).join('');
  return {
    'accept-language': `${language},${FIVE[index % FIVE.length]}-${100 + (index % 900)}-v${10_000 + index};q=0.8`,
    cookie: `${LANGUAGE_COOKIE}=x${index}; session=${index}`,
  };
}

export async function heap(dirs: Record<string, string>): Promise<void> {
  const rows = [['contender', 'after 2,000 requests', 'after 20,000', 'change']];
  for (const [name, dir] of Object.entries(dirs)) {
    const server = await startWithHeap(dir);
    let sent = 0;
    async function after(total: number): Promise<number> {
      const visitor = async () => {
        while (sent < total)
          await (await fetch(`${server.url}/form`, { headers: headersFor(sent++) })).text();
      };
      await Promise.all(Array.from({ length: 8 }, visitor));
      return server.heap();
    }
    try {
      const [early, late] = [await after(2000), await after(20_000)];
      rows.push([
        name,
        early.toFixed(1),
        late.toFixed(1),
        `${(100 * (late / early - 1)).toFixed(1)}%`,
      ]);
    } finally {
      await server.stop();
    }
  }
  table('Heap, MB', rows);
}
