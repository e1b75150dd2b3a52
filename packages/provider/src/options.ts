import type { Grants } from '@fileferry/grants';
import { ProviderError } from './errors.ts';

/** Refuses an option that is not in `known`: a misspelt limit would otherwise leave a link without one. */
export function assertOptions<T extends object>(call: string, options: T, known: readonly (keyof T)[]): void {
  const usage = `Pass { ${known.join(', ')} }.`;
  if (typeof options !== 'object' || options === null) {
    throw new ProviderError('INVALID_ARGUMENT', `The options of ${call}() are not an object. ${usage}`);
  }
  for (const name of Object.keys(options)) {
    if (known.includes(name as keyof T)) continue;
    throw new ProviderError('INVALID_ARGUMENT', `${call}() has no option ${JSON.stringify(name)}. ${usage}`);
  }
}

/** Refuses a limit that is not a positive number. */
export function assertPositive(limits: Record<string, number>): void {
  for (const [name, value] of Object.entries(limits)) {
    if (typeof value === 'number' && value > 0) continue;
    throw new ProviderError('INVALID_ARGUMENT', `${name} must be a positive number: ${value}`);
  }
}

/** Refuses a missing `grants` at once, and not on the first request. */
export function assertGrants(grants: Grants): void {
  if (typeof grants?.check === 'function') return;
  throw new ProviderError('INVALID_ARGUMENT', 'grants must be what createGrants() gives.');
}
