/**
 * Which link each `ifChanged` copy belongs to, among the downloads of one queue. Two links that once sent the same
 * bytes must not share a copy, or a new version of one would replace the other's.
 */
export class Claims {
  readonly #links = new Map<string, string>();

  /** Gives `path` to `link` unless another link has it, and says whether it did. */
  tryTake(path: string, link: string): boolean {
    if (!this.#links.has(path)) this.take(path, link);
    return this.#links.get(path) === link;
  }

  /** Notes that `link` has just been saved at `path`. */
  take(path: string, link: string): void {
    this.#links.set(path, link);
  }
}
