/** A choice of the `link_life` setting, which counts minutes, as a link's life. Zero is for ever. */
export function expiryOf(minutes: string | null): number | undefined {
  return Number(minutes) * 60_000 || undefined;
}
