import { safeFileName } from '@fileferry/paths';

/** A name as a person typed it, in which a slash is only a character: `2025/26` becomes `2025_26`. */
export function typedName(text: string): string {
  return safeFileName(text.replace(/[/\\]/g, '_'));
}
