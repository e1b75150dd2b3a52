import type { Context } from './context.ts';
import { GrantError } from './errors.ts';
import type { Grant, GrantRequest } from './grant.ts';
import { endTemporary, reload } from './revoking.ts';

/** A span of work, like an activity on Android's task stack, whose grants end with it. */
export interface GrantScope {
  grant(request: Omit<GrantRequest, 'persist'>): Promise<Grant>;
  /** Ends the scope's grants, apart from what their recipients took. Closing again does no harm. */
  close(): Promise<void>;
}

/** A scope that makes its grants through `grant`. */
export function openScope(context: Context, grant: (request: GrantRequest) => Promise<Grant>): GrantScope {
  const ids: Promise<string[]>[] = [];
  let closed = false;
  return {
    async grant(request) {
      if (closed) throw new GrantError('CLOSED', 'This scope is closed. Open another with openScope().');
      if ((request as GrantRequest | undefined)?.persist) {
        throw new GrantError(
          'INVALID_ARGUMENT',
          'A scope cannot persist a grant. Make it persistable instead.',
        );
      }
      const granting = grant(request);
      ids.push(
        granting.then(
          ({ id }) => [id],
          () => [],
        ),
      );
      return granting;
    },
    async close() {
      closed = true;
      await endTemporary(context, await reload(context, (await Promise.all(ids)).flat()));
    },
  };
}
