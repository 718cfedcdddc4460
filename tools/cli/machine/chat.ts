import { setTimeout } from 'node:timers/promises';
import type { Headers, Response } from 'undici';

// With no advice from the server, the waits are 1, 2, 4, 8, 16, 32 and 32 s. That outlasts a limit
// that counts by the minute.
const ATTEMPTS = 8;
const LONGEST_OWN_WAIT_SECONDS = 32;
const LONGEST_WAIT_SECONDS = 300;

export interface Endpoint {
  url: string;
  model: string;
  key?: string;
  /** How long one request may take. */
  seconds: number;
}

/** There is no default: a site's text goes nowhere that its owner has not named. */
export function endpointFromEnv(seconds = 180): Endpoint {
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
  return {
    url: url.replace(/(\/chat\/completions)?\/?(?=\?|$)/, '/chat/completions'),
    model,
    key,
    seconds,
  };
}

/** `Retry-After` is a number of seconds or a date. Some servers say it in milliseconds instead. */
function secondsToWait(headers: Headers | undefined, attempt: number): number {
  const isNumber = (text: string) => /^[\d.]+$/.test(text);
  const [milliseconds, after] = ['retry-after-ms', 'retry-after'].map(
    (it) => headers?.get(it) ?? '',
  );
  if (isNumber(milliseconds!)) return Number(milliseconds) / 1000;
  const seconds = isNumber(after!) ? Number(after) : (Date.parse(after!) - Date.now()) / 1000;
  return Number.isNaN(seconds)
    ? Math.min(2 ** (attempt - 1), LONGEST_OWN_WAIT_SECONDS)
    : Math.max(seconds, 0);
}

export interface Reply {
  text: string;
  /** True if the model ran out of room. */
  cut: boolean;
  refusal?: string;
  /** True if the server refused the request with status 400 or the like, or took too long over it. */
  rejected?: boolean;
}

/** What went wrong with one request. */
interface Failure {
  /** As in "The server …". */
  what: string;
  said: string;
  isPassing: boolean;
  headers?: Headers;
}

/** No second try will find a server that is not there. */
const NOBODY_THERE = /ECONNREFUSED|ENOTFOUND|CERT|bad port/;

// Servers differ in the status that they give these, and some say 400.
const EMPTY_BALANCE =
  /insufficient.(quota|credit|balance|fund)|credit balance|(more|out of|any) credits|billing.hard.limit/i;
const WRONG_KEY =
  /api[ _-]?key.{0,20}(invalid|not valid|expired|incorrect|missing)|(invalid|incorrect|missing|wrong).{0,12}api[ _-]?key|authentication/i;
const MODERATED = /moderat|flagged|content.(policy|filter)|guardrail/i;

const rejection = (refusal: string): Reply => ({ text: '', cut: false, refusal, rejected: true });

function failureOfConnection(error: Error): Failure {
  const cause = error.cause as NodeJS.ErrnoException | undefined;
  const isPassing = !NOBODY_THERE.test(`${cause?.code} ${cause?.message}`);
  return {
    what: isPassing ? 'dropped the connection' : 'did not answer',
    said: cause?.message || error.message,
    isPassing,
  };
}

function readAnswer({ ok, status: outer, headers }: Response, body: string): Reply | Failure {
  const json = jsonOrNothing(body);
  const [choice] = json?.choices ?? [];
  // Some gateways report an error with status 200, and put the real status inside.
  const error =
    json?.error ?? choice?.error ?? (choice?.finish_reason === 'error' ? { code: 502 } : undefined);
  if (ok && !error && choice) return replyOf(choice);

  const status = ok ? Number(error?.code ?? error?.status) || 200 : outer;
  const said = body.slice(0, 200);
  // A moderator quotes the text that it refuses, which may speak of keys or credits.
  if ([400, 403].includes(status) && MODERATED.test(body)) return rejection(`${status} ${said}`);
  if (status === 402 || EMPTY_BALANCE.test(body))
    return { what: 'says that the balance or the quota is used up', said, isPassing: false };
  if (status === 401 || ([400, 403].includes(status) && WRONG_KEY.test(body)))
    return {
      what: `answered ${status}, and does not take the key in I18N_TRANSLATE_KEY`,
      said,
      isPassing: false,
    };
  if ([400, 403, 413, 422].includes(status)) return rejection(`${status} ${said}`);
  const isPassing = status === 408 || status === 429 || (status >= 500 && status < 600);
  return {
    what: `answered ${status === 200 ? 'with no translation' : status}`,
    said,
    isPassing,
    headers,
  };
}

async function askOnce(
  { url, model, key, seconds }: Endpoint,
  system: string,
  user: string,
): Promise<Reply | Failure> {
  const messages = [
    { role: 'system', content: system },
    { role: 'user', content: user },
  ];
  // Node's own `fetch` gives up after 300 seconds, whatever its signal says.
  const { Agent, fetch } = await import('undici');
  const dispatcher = new Agent({ headersTimeout: 0, bodyTimeout: 0 });
  try {
    const response = await fetch(url, {
      dispatcher,
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        ...(key && { authorization: `Bearer ${key}` }),
      },
      body: JSON.stringify({ model, messages }),
      signal: AbortSignal.timeout(seconds * 1000),
    });
    const body = await response.text();
    // An error may quote the key. A translation is left as it is.
    const answer = readAnswer(response, body);
    const isError = 'what' in answer || answer.rejected;
    return key && isError ? readAnswer(response, body.replaceAll(key, '…')) : answer;
  } catch (error) {
    if ((error as Error).name === 'TimeoutError')
      return rejection(`no answer came in ${seconds} s. --timeout allows more.`);
    return failureOfConnection(error as Error);
  } finally {
    await dispatcher.destroy();
  }
}

/**
 * Asks the model. Waits and tries again when the server is busy, or the connection drops. A client
 * that retries by status would not do: only the body tells a busy gateway from an empty balance.
 */
export async function chat(endpoint: Endpoint, system: string, user: string): Promise<Reply> {
  for (let attempt = 1; ; attempt++) {
    const answer = await askOnce(endpoint, system, user);
    if (!('what' in answer)) return answer;

    const { what, said, isPassing, headers } = answer;
    const wait = secondsToWait(headers, attempt);
    if (!isPassing || attempt === ATTEMPTS || wait > LONGEST_WAIT_SECONDS)
      throw new Error(
        `${new URL(endpoint.url).host} ${what}${isPassing ? `, wait ${Math.ceil(wait)} s` : ''}: ${said}`,
      );
    console.error(`The server ${what}. Trying again in ${Math.ceil(wait)} s.`);
    await setTimeout(wait * 1000);
  }
}

interface Choice {
  finish_reason?: string;
  error?: Record<string, unknown>;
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
    refusal:
      refusal ||
      (/content.filter|safety|refusal|prohibited/i.test(reason ?? '')
        ? `a filter stopped it (${reason})`
        : undefined),
  };
}
