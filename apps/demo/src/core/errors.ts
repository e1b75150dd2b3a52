/** A request that cannot be met, with a message for the person who made it. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}

/** The text to show for anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
