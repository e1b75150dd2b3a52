// This also runs in a phone's WebView, so it uses nothing of Node.

/** What Web Crypto takes. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** What the scripted cases serve, by name. */
export type Files = Record<string, Bytes>;

/** A digest by its Web Crypto name, such as `SHA-384`. */
export async function digest(algorithm: string, bytes: Bytes): Promise<Bytes> {
  return new Uint8Array(await crypto.subtle.digest(algorithm, bytes));
}

function toHex(bytes: Bytes): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** In lower-case hex. */
export async function sha256(bytes: Bytes): Promise<string> {
  return toHex(await digest('SHA-256', bytes));
}

/** Bytes that do not compress, the same for the same seed. */
async function noise(length: number, seed: string): Promise<Bytes> {
  const secret = await digest('SHA-256', new TextEncoder().encode(seed));
  const key = await crypto.subtle.importKey('raw', secret, 'AES-CTR', false, ['encrypt']);
  const mode = { name: 'AES-CTR', counter: new Uint8Array(16), length: 64 };
  return new Uint8Array(await crypto.subtle.encrypt(mode, key, new Uint8Array(length)));
}

async function gzip(bytes: Bytes): Promise<Bytes> {
  const packed = new Blob([bytes]).stream().pipeThrough(new CompressionStream('gzip'));
  return new Uint8Array(await new Response(packed).arrayBuffer());
}

/** Makes the files that the cases name. */
export async function makeFiles(): Promise<Files> {
  const text = new TextEncoder().encode(toHex(await noise(150_000, 'text')));
  const packed = await gzip(text);
  return {
    v1: await noise(200_000, 'v1'),
    v2: await noise(200_000, 'v2'),
    longer: await noise(250_000, 'longer'),
    shorter: await noise(30_000, 'shorter'),
    empty: new Uint8Array(),
    text,
    'text.gz': packed,
    'text.gz.gz': await gzip(packed),
    'cut.gz': packed.subarray(0, 100_000),
  };
}
