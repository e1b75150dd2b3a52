import { numberedName, safeFileName } from '@fileferry/paths';
import { codeOf } from '../node/file.ts';

/** How file systems refuse a name. exFAT through FUSE says ENOENT, and macOS EILSEQ. */
const BAD_NAME = new Set(['EINVAL', 'ENOENT', 'EILSEQ', 'ENAMETOOLONG']);

/** Every name that a disk takes for the same one costs a try, so their number is bounded. */
const MAX_ALIKE = 1000;

/**
 * Calls `create` with `wanted`, or else with the nearest name that this disk takes. The disk itself is asked,
 * as only it knows which characters it forbids and which names it takes for the same.
 */
export function createUnderLocalName<Made>(
  wanted: string,
  create: (name: string) => Made,
): { name: string; made: Made } {
  const legal = (): string => safeFileName(wanted, { allowHidden: true, fallback: '_' });
  // Windows would not refuse "a:b" or "NUL", but open a hidden stream or a device.
  let base = process.platform === 'win32' ? legal() : wanted;
  for (let number = 0; ; ) {
    const name = numberedName(base, number);
    try {
      return { name, made: create(name) };
    } catch (error) {
      const code = codeOf(error);
      if ((code === 'EEXIST' || code === 'EISDIR') && number < MAX_ALIKE) number++;
      else if (BAD_NAME.has(code) && base !== legal()) base = legal();
      else throw error;
    }
  }
}
