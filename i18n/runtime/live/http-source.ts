import 'server-only';
import { fetchUnseen } from '../next-internals/fetch-unseen';
import type { LiveSource } from '../site/settings';

const MAX_BYTES = 2 * 1024 * 1024;

/** A source's answer, with the `ETag` that it came with. */
export interface LiveFile {
  json: object;
  etag?: string;
}

export const timeoutOf = (source: LiveSource): number => source.timeoutSeconds ?? 5;

function headersFor({ headersFromEnv = {} }: LiveSource, last?: LiveFile): Record<string, string> {
  const own = Object.entries(headersFromEnv).map(([header, variable]) => {
    if (!process.env[variable]) throw new Error(`the environment has no ${variable}`);
    return [header, process.env[variable]];
  });
  const unlessSame = last?.etag && { 'if-none-match': last.etag };
  return { accept: 'application/json', ...unlessSame, ...Object.fromEntries(own) };
}

async function textOf(response: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as unknown as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Error('the file is larger than 2 MB');
    chunks.push(chunk);
  }
  // TextDecoder drops a byte-order mark.
  return new TextDecoder().decode(Buffer.concat(chunks));
}

/** One catalog from an HTTP source. An error's message says what went wrong, and holds no URL. */
export async function fetchFile(
  source: LiveSource,
  language: string,
  ns: string,
  last?: LiveFile,
): Promise<LiveFile> {
  if (!/^https?:\/\/(?=.*\{\{lng\}\})(?=.*\{\{ns\}\})/.test(source.url)) {
    throw new Error('its URL must be http(s), with {{lng}} and {{ns}} in it');
  }
  const url = source.url
    .replaceAll('{{lng}}', language)
    .replaceAll('{{ns}}', encodeURIComponent(ns));
  const seconds = timeoutOf(source);
  const controller = new AbortController();
  const timer = setTimeout(
    () => controller.abort(new Error(`it took over ${seconds} s`)),
    seconds * 1000,
  );
  try {
    const response = await fetchUnseen(url, {
      signal: controller.signal,
      headers: headersFor(source, last),
      // A redirect could take a token to another host.
      redirect: source.headersFromEnv ? 'manual' : 'follow',
    });
    if (last && response.status === 304) return last;
    if (!response.ok) throw new Error(`it answered ${response.status}`);
    const json: unknown = JSON.parse(await textOf(response));
    const etag = response.headers.get('etag') ?? undefined;
    if (typeof json === 'object' && json && !Array.isArray(json)) return { json, etag };
    throw new SyntaxError();
  } catch (error) {
    if (error instanceof SyntaxError) throw new Error('the answer is not a JSON object');
    if (error instanceof TypeError) throw new Error('it cannot be reached');
    throw error;
  } finally {
    clearTimeout(timer);
    // Closes the connection of an answer that was not read to its end.
    controller.abort();
  }
}
