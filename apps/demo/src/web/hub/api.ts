import type { Command, Input, Result } from '../../core/commands.ts';
import type { Entry } from '../../core/state.ts';

const UNREACHABLE = 'The hub is not answering. Is it still running?';

async function request(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => Promise.reject(new Error(UNREACHABLE)));
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}

/** Runs a command on the server. Rejects with a message that is fit to show. */
export async function callServer<Name extends Command>(
  name: Name,
  input: Input<Name>,
): Promise<Result<Name>> {
  const response = await request(`/api/commands/${name}`, { method: 'POST', body: JSON.stringify(input) });
  return (await response.json()).result;
}

/** Where the page gets a file's bytes. The address changes with the content. */
export function contentUrl({ uri, version = '' }: Entry): string {
  return `/api/content?${new URLSearchParams({ uri, version })}`;
}

/** Where the page gets what a viewer makes of a file. */
export function viewUrl({ uri }: Entry, viewer: string): string {
  return `/api/view?${new URLSearchParams({ uri, viewer })}`;
}

/** The answer of a viewer that shows text. */
export async function viewText(entry: Entry, viewer: string, signal: AbortSignal): Promise<string> {
  return (await request(viewUrl(entry, viewer), { signal })).text();
}

/** Stores a file in a folder. It uses `XMLHttpRequest`, since `fetch` cannot report an upload's progress. */
export function upload(
  folder: string,
  name: string,
  content: Blob,
  onProgress?: (bytes: number) => void,
): Promise<Entry> {
  return new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.open('PUT', `/api/content?${new URLSearchParams({ folder, name })}`);
    xhr.responseType = 'json';
    xhr.upload.onprogress = ({ loaded }) => onProgress?.(loaded);
    xhr.onerror = () => reject(new Error('It could not be read, or the hub stopped answering.'));
    xhr.onload = () =>
      xhr.status === 200 ? resolve(xhr.response.result) : reject(new Error(xhr.response?.error));
    xhr.send(content);
  });
}
