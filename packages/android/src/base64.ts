/** Well below the number of arguments that any engine takes in one call. */
const BYTES_PER_STEP = 8192;

/** Bytes as they cross the bridge. */
export function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += BYTES_PER_STEP) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + BYTES_PER_STEP));
  }
  return btoa(binary);
}

/** The reverse of `toBase64`. */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
