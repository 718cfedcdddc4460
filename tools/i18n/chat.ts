import { setTimeout } from 'node:timers/promises';

const ATTEMPTS = 5;
const TIMEOUT_SECONDS = 180;
const LONGEST_WAIT_SECONDS = 300;

export interface Endpoint {
  url: string;
  model: string;
  key?: string;
}

/** There is no default: a site's text goes nowhere that its owner has not named. */
export function endpointFromEnv(): Endpoint {
  const {
    I18N_TRANSLATE_URL: url,
    I18N_TRANSLATE_MODEL: model,
    I18N_TRANSLATE_KEY: key,
  } = process.env;
  if (!url || !model || !/^https?:\/\//.test(url)) {
    throw new Error(
      'Set I18N_TRANSLATE_URL to an OpenAI-compatible API, such as http://localhost:8080/v1, and I18N_TRANSLATE_MODEL to a model there. Set I18N_TRANSLATE_KEY if it needs a key.',
    );
  }
  return { url: url.replace(/(\/chat\/completions)?\/?(?=\?|$)/, '/chat/completions'), model, key };
}

/** `Retry-After` is a number of seconds or a date. */
function secondsToWait(header: string | null, attempt: number): number {
  const seconds = /^[\d.]+$/.test(header ?? '')
    ? Number(header)
    : (Date.parse(header ?? '') - Date.now()) / 1000;
  return Number.isNaN(seconds) ? 2 ** (attempt - 1) : Math.max(seconds, 0);
}

export interface Reply {
  text: string;
  /** True if the model ran out of room. */
  cut: boolean;
  refusal?: string;
}

/** Asks the model. Waits and tries again when the server is busy. */
export async function chat(
  { url, model, key }: Endpoint,
  system: string,
  user: string,
): Promise<Reply> {
  for (let attempt = 1; ; attempt++) {
    const response = await fetch(url, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(key && { authorization: `Bearer ${key}` }),
      },
      body: JSON.stringify({
        model,
        messages: [
          { role: 'system', content: system },
          { role: 'user', content: user },
        ],
      }),
      signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
    }).catch((error: Error) => {
      throw new Error(
        `${new URL(url).host} did not answer: ${(error.cause as Error | undefined)?.message ?? error.message}`,
      );
    });
    const body = await response.text();
    const json = jsonOrNothing(body);
    // Some gateways report an error with status 200, and put the real status inside.
    const status =
      response.ok && json?.error
        ? Number(json.error.code ?? json.error.status) || 200
        : response.status;
    if (response.ok && !json?.error && json?.choices?.[0]) return replyOf(json.choices[0]);

    const wait = secondsToWait(response.headers.get('retry-after'), attempt);
    const busy = status === 408 || status === 429 || (status >= 500 && status < 600);
    if (!busy || attempt === ATTEMPTS || wait > LONGEST_WAIT_SECONDS) {
      const said = (key ? body.replaceAll(key, '…') : body).slice(0, 200);
      throw new Error(
        `${new URL(url).host} answered ${response.ok && !busy ? 'with no translation' : status}${busy ? `, wait ${Math.ceil(wait)} s` : ''}: ${said}`,
      );
    }
    console.error(`The server answered ${status}. Trying again in ${Math.ceil(wait)} s.`);
    await setTimeout(wait * 1000);
  }
}

interface Choice {
  finish_reason?: string;
  message?: {
    content?: string | { type?: string; text?: string; refusal?: string }[];
    refusal?: string;
  };
}

function jsonOrNothing(
  body: string,
): { error?: Record<string, unknown>; choices?: Choice[] } | undefined {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}

function replyOf({ message, finish_reason: reason }: Choice): Reply {
  const content = message?.content ?? '';
  const parts = Array.isArray(content) ? content : [{ text: String(content) }];
  const said = parts.filter(
    ({ type }: { type?: string; text?: string }) => !/think|reason/.test(type ?? ''),
  );
  const refusal =
    message?.refusal ??
    (Array.isArray(content) ? content.find((it) => it.refusal)?.refusal : undefined);
  return {
    text: said.map(({ text }) => text ?? '').join(''),
    cut: reason === 'length',
    refusal: refusal || (reason === 'content_filter' ? 'a content filter stopped it' : undefined),
  };
}
