// `NextResponse.next` and `rewrite` say what they mean in private headers, and nothing reads them
// back. We must, to add a language URL's own rewrite to what a guard has returned.

const PASSES = 'x-middleware-next';
const REWRITES_TO = 'x-middleware-rewrite';
const REQUEST_HEADER_NAMES = 'x-middleware-override-headers';
const REQUEST_HEADER = 'x-middleware-request-';

/** What a guard has decided. */
export interface Verdict {
  /** The guard's own answer. No page runs then. */
  answer?: Response;
  rewrite?: URL;
  status?: number;
  requestHeaders?: Headers;
  responseHeaders: [name: string, value: string][];
  /** `changed` is any step by which the answer could differ from one visitor to the next. */
  did: 'passed' | 'changed' | 'rewrote';
}

function requestHeadersIn({ headers }: Response): Headers | undefined {
  const names = headers.get(REQUEST_HEADER_NAMES)?.split(',').filter(Boolean);
  return (
    names &&
    new Headers(
      names.map((name): [string, string] => [name, headers.get(REQUEST_HEADER + name) ?? '']),
    )
  );
}

export function readVerdict(response: Response | undefined, request: Request): Verdict {
  if (!response) return { responseHeaders: [], did: 'passed' };
  const rewrite = response.headers.get(REWRITES_TO);
  if (!rewrite && !response.headers.has(PASSES))
    return { answer: response, responseHeaders: [], did: 'changed' };

  const isInstruction = (name: string) =>
    [PASSES, REWRITES_TO, REQUEST_HEADER_NAMES].includes(name) || name.startsWith(REQUEST_HEADER);
  const responseHeaders = [...response.headers].filter(([name]) => !isInstruction(name));
  const requestHeaders = requestHeadersIn(response);
  if (rewrite)
    return {
      rewrite: new URL(rewrite, request.url),
      status: response.status,
      requestHeaders,
      responseHeaders,
      did: 'rewrote',
    };

  const addsHeader = [...(requestHeaders ?? [])].some(
    ([name, value]) => request.headers.get(name) !== value,
  );
  const { status } = response;
  const isChanged = addsHeader || response.headers.has('set-cookie') || status !== 200;
  const did = isChanged ? 'changed' : 'passed';
  return { status, requestHeaders, responseHeaders, did };
}

/** What `redirect()` in an action answers. A proxy has no way to ask Next for it. */
export const actionRedirect = (href: string): Response =>
  new Response(null, { status: 303, headers: { 'x-action-redirect': `${href};push` } });
