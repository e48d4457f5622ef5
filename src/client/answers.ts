// One try at a request: its whole answer, or the reason that there is none.
import type { Problem } from 'fundbook/paths';

const PROBLEM_MEDIA_TYPE = 'application/problem+json';
/** A body, a URL, or headers. */
const TOO_LARGE = [413, 414, 431];

/** A proxy's error may be a page, or empty. Restated, it lets a caller read every error in the one way. */
function asProblem({ status, statusText, headers }: Response, url: string): Response {
  const answered = `${new URL(url).origin} answered ${status}`;
  const [code, cause, remedy] = TOO_LARGE.includes(status)
    ? [
        'TOO_LARGE',
        `${answered}: the request is too large for a proxy in between.`,
        "Send it in smaller parts, or raise the proxy's limit.",
      ]
    : ['UNEXPECTED_ANSWER', `${answered}, not as Fundbook does.`, 'Check the url, and any proxy in between.'];
  const detail = `${cause} ${remedy}`;
  const errors = [{ code, path: '', message: detail, remedy }];
  const problem: Problem = { type: 'about:blank', title: statusText, status, code, detail, errors };
  const restated = new Headers(headers);
  restated.set('content-type', PROBLEM_MEDIA_TYPE);
  restated.delete('content-length');
  return new Response(status === 304 ? null : JSON.stringify(problem), { status, statusText, headers: restated });
}

/** Reads the answer to its end, since one that breaks off is as lost as one that never came. */
export async function wholeAnswer(request: Request, init: RequestInit, timeoutMs: number): Promise<Response> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort(request.signal.reason);
  const timer = setTimeout(() => controller.abort(new Error(`no whole answer in ${timeoutMs} ms`)), timeoutMs);
  request.signal.addEventListener('abort', cancel);
  try {
    request.signal.throwIfAborted();
    const response = await fetch(request, { ...init, signal: controller.signal });
    const bytes = await response.arrayBuffer();
    if (response.ok || response.headers.get('content-type')?.startsWith(PROBLEM_MEDIA_TYPE))
      return new Response(bytes.byteLength > 0 ? bytes : null, response);
    return asProblem(response, request.url);
  } finally {
    clearTimeout(timer);
    request.signal.removeEventListener('abort', cancel);
  }
}
