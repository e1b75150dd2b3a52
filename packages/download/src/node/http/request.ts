import type { Dispatcher } from 'undici';
import { DownloadError } from '../../errors.ts';
import { invalidArgument } from '../arguments.ts';
import { badResponse, codeOf, connectionError, reasonOf } from '../failures.ts';
import type { Scope } from '../scope.ts';
import { Body } from './body.ts';

/** Names are in lower case. Values have one character to a byte, and are lists when repeated. */
export type ResponseHeaders = Record<string, string | string[] | undefined>;

/** One HTTP response, exactly as sent. */
export interface HttpResponse {
  url: URL;
  status: number;
  headers: ResponseHeaders;
  body: Body;
}

/** The first value of a header. */
export function header(headers: ResponseHeaders, name: string): string | undefined {
  const value = headers[name];
  return (Array.isArray(value) ? value[0] : value)?.trim() || undefined;
}

function requestError(cause: Error, url: URL): DownloadError {
  if (cause.name === 'HTTPParserError' || codeOf(cause) === 'UND_ERR_HEADERS_OVERFLOW') {
    return badResponse(url, `did not answer in valid HTTP (${reasonOf(cause)})`, cause);
  }
  if (/^UND_ERR_(INVALID_ARG|NOT_SUPPORTED)$/.test(codeOf(cause)) && !cause.message.includes('407')) {
    return invalidArgument(`The request cannot be sent: ${reasonOf(cause)}.`);
  }
  // undici reports a proxy's refusal only in the words of its message.
  const status = Number(/^Proxy .*\((\d{3})\)/.exec(cause.message)?.[1]);
  if (!status) return connectionError(cause, url);
  const message = `The proxy answered ${status} for ${url.host}. Check its address and credentials.`;
  return new DownloadError('HTTP_STATUS', message, { cause, status });
}

/** Sends one GET. It uses the dispatcher directly, because a stream in between would slow every chunk. */
export function request(
  dispatcher: Dispatcher,
  url: URL,
  headers: Record<string, string>,
  scope: Scope,
): Promise<HttpResponse> {
  const body = new Body(url, scope);
  let responded = false;
  return new Promise((resolve, reject) => {
    scope.throwIfAborted();
    scope.onAbort(() => {
      if (!responded) reject(scope.reason);
      body.discard();
    });
    dispatcher.dispatch(
      { origin: url.origin, path: url.pathname + url.search, method: 'GET', headers },
      {
        onRequestStart: (flow) => body.attach(flow),
        onResponseStart(_, status, received) {
          if (status < 200) return;
          responded = true;
          resolve({ url, status, headers: received, body });
        },
        onResponseData: (_, chunk) => body.push(chunk),
        onResponseEnd: () => body.end(),
        onResponseError(_, error) {
          body.end(error);
          if (!responded) reject(requestError(error, url));
        },
      },
    );
  });
}
