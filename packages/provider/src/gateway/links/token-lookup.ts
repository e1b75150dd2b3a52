import type { Grants } from '@fileferry/grants';
import { findLink, holderOf, type LinkGrant } from './link-grant.ts';

/** Finds the link that a token opens, as the store has it now. */
export type TokenLookup = (token: string) => Promise<LinkGrant | undefined>;

/**
 * Requests for one link that are handled in one batch share one read of the store. Nothing is cached: each of
 * them arrived before that read began, so none misses a revoke that came before it.
 */
export function createTokenLookup(grants: Grants): TokenLookup {
  const justBegun = new Map<string, ReturnType<TokenLookup>>();
  return (token) => {
    if (justBegun.size === 0) void Promise.resolve().then(() => justBegun.clear());
    const link = justBegun.get(token) ?? findLink(grants, { to: holderOf(token) });
    justBegun.set(token, link);
    return link;
  };
}
