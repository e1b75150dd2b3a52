import { decodePath } from '@fileferry/paths';
import type { Root } from '../../core/state.ts';

/** The folders from a root down to `uri`. For a URI in none of the roots, it is the first root alone. */
export function trailTo(uri: string | undefined, roots: readonly Root[]): { steps: Root[]; here: Root } {
  const root = roots.find((one) => `${uri}/`.startsWith(`${one.uri}/`));
  let here = root ?? roots[0] ?? { uri: '', label: '' };
  const steps = [here];
  const below = root && uri ? uri.slice(root.uri.length) : '';
  for (const segment of below.split('/').filter(Boolean)) {
    here = { uri: `${here.uri}/${segment}`, label: decodePath(segment) };
    steps.push(here);
  }
  return { steps, here };
}
