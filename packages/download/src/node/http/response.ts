import type { Scope } from '../scope.ts';

/** Names are in lower case. Values have one character to a byte, and are lists when repeated. */
export type ResponseHeaders = Record<string, string | string[] | undefined>;

/** One HTTP response, with its body exactly as sent. */
export interface HttpResponse {
  url: URL;
  status: number;
  headers: ResponseHeaders;
  body: AsyncIterable<Buffer>;
  /** Gives up on the body. */
  discard(): Promise<void>;
}

/** Sends one GET. Aborting `scope` lets go of the response. */
export type HttpGet = (url: URL, headers: Record<string, string>, scope: Scope) => Promise<HttpResponse>;

/** The first value of a header. */
export function header(headers: ResponseHeaders, name: string): string | undefined {
  const value = headers[name];
  return (Array.isArray(value) ? value[0] : value)?.trim() || undefined;
}

/** The items of a header that is a list, in lower case. */
export function headerItems(headers: ResponseHeaders, name: string): string[] {
  const items = headers[name]?.toString().toLowerCase().split(',') ?? [];
  return items.map((item) => item.trim()).filter(Boolean);
}
