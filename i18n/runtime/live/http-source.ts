import 'server-only';
import type { LiveSource } from '../site/settings';

const MAX_BYTES = 2 * 1024 * 1024;

async function download(url: string, signal: AbortSignal): Promise<string> {
  const response = await fetch(url, { signal, headers: { accept: 'application/json' } });
  if (!response.ok) throw new Error(`it answered ${response.status}`);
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
export async function fetchMessages(
  source: LiveSource,
  language: string,
  ns: string,
): Promise<object> {
  if (!/^https?:\/\/(?=.*\{\{lng\}\})(?=.*\{\{ns\}\})/.test(source.url)) {
    throw new Error('its URL must be http(s), with {{lng}} and {{ns}} in it');
  }
  const url = source.url
    .replaceAll('{{lng}}', language)
    .replaceAll('{{ns}}', encodeURIComponent(ns));
  const seconds = source.timeoutSeconds ?? 5;
  const controller = new AbortController();
  const timer = setTimeout(
    () => controller.abort(new Error(`it took over ${seconds} s`)),
    seconds * 1000,
  );
  try {
    const json: unknown = JSON.parse(await download(url, controller.signal));
    if (typeof json === 'object' && json && !Array.isArray(json)) return json;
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
