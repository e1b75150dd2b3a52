import { ask, begin } from './http.ts';

export const TUS = { 'tus-resumable': '1.0.0' };
const bytesAt = (offset) => ({
  ...TUS,
  'content-type': 'application/offset+octet-stream',
  'upload-offset': offset,
});

/** Asks for a new upload, and gives the answer with the upload's address as `url`. */
export async function create(endpoint, filename, length, headers = {}) {
  const metadata =
    filename === undefined
      ? {}
      : { 'upload-metadata': `filename ${Buffer.from(filename).toString('base64')}` };
  const answer = await ask(endpoint, {
    method: 'POST',
    headers: { ...TUS, 'upload-length': length, ...metadata, ...headers },
  });
  return { ...answer, url: answer.headers.location && new URL(answer.headers.location, endpoint).href };
}

export const patch = (url, offset, body) => ask(url, { method: 'PATCH', headers: bytesAt(offset), body });

/** A PATCH whose body is still to be written. */
export const beginPatch = (url, offset) => begin(url, { method: 'PATCH', headers: bytesAt(offset) });

/** How far an upload has come, or the status that says why not. */
export async function offsetOf(url) {
  const { status, headers } = await ask(url, { method: 'HEAD', headers: TUS });
  return status === 200 ? Number(headers['upload-offset']) : `status ${status}`;
}

/** A whole upload. Gives the last answer. */
export async function upload(endpoint, filename, body, headers = {}) {
  const made = await create(endpoint, filename, body.length, headers);
  return made.status === 201 ? patch(made.url, 0, body) : made;
}
