import { createHmac, randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import type { Grants } from '@fileferry/grants';
import { createTurns } from '../turns.ts';
import { changeNotesOrDeny, type LinkGrant, type PasswordHash } from './link-grant.ts';

/** How a try at a password went. A number is how many milliseconds to wait before the next one counts. */
export type TryResult = 'right' | 'wrong' | number;

/** Judges tries at passwords, and counts the wrong ones in the store, for all gateways together. */
export interface PasswordTries {
  attempt(link: LinkGrant, stored: PasswordHash, guess: string): Promise<TryResult>;
}

/** 32 MiB, and about a tenth of a second. */
const COST = 2 ** 15;
const MAX_TRIES = 10;
const TRIES_WINDOW_MS = 10 * 60 * 1000;
const MAX_REMEMBERED = 1000;

function derive(password: string, salt: string, cost: number): Promise<string> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they spell an accent.
    scrypt(password.normalize(), salt, 32, { N: cost, maxmem: 2048 * cost }, (error, key) =>
      error ? reject(error) : resolve(key.toString('base64url')),
    );
  });
}

/** The form in which a password is stored. */
export async function hashPassword(password: string): Promise<PasswordHash> {
  const salt = randomBytes(16).toString('base64url');
  return { cost: COST, salt, hash: await derive(password, salt, COST) };
}

/** A value that only those can make who know both the stored hash and `text`. */
export function sign({ hash }: PasswordHash, text: string): string {
  return createHmac('sha256', hash).update(text).digest('base64url');
}

/** Compares secrets in a time that tells nothing about them. */
export function isSameSecret(a: string, b: string): boolean {
  const [first, second] = [Buffer.from(a), Buffer.from(b)];
  return first.length === second.length && timingSafeEqual(first, second);
}

/** Tries that are counted in `grants`. */
export function createPasswordTries(grants: Grants): PasswordTries {
  const inTurn = createTurns();
  // A program sends the password with every range, and should wait for the slow hash only once.
  const provedRight = new Set<string>();

  async function attempt(link: LinkGrant, stored: PasswordHash, guess: string): Promise<TryResult> {
    const [now, proof] = [Date.now(), sign(stored, guess)];
    let result: TryResult = 'wrong';
    // Counted before it is judged, so that tries which arrive together cannot pass the limit.
    const isCounted = await changeNotesOrDeny(grants, link.id, ({ tries = [] }) => {
      const recent = tries.filter((time) => now - time < TRIES_WINDOW_MS);
      if (recent.length >= MAX_TRIES) result = Math.min(...recent) + TRIES_WINDOW_MS - now;
      else if (provedRight.has(proof)) result = 'right';
      else return { tries: [...recent, now] };
      return undefined;
    });
    if (!isCounted) return result;
    if (!isSameSecret(await derive(guess, stored.salt, stored.cost), stored.hash)) return 'wrong';

    if (provedRight.size >= MAX_REMEMBERED) provedRight.clear();
    provedRight.add(proof);
    await changeNotesOrDeny(grants, link.id, ({ tries = [] }) => ({
      tries: tries.filter((_, index) => index !== tries.indexOf(now)),
    }));
    return 'right';
  }

  return { attempt: (link, stored, guess) => inTurn(link.id, () => attempt(link, stored, guess)) };
}
