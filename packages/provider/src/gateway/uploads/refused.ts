import { hasCode } from '../../errors.ts';
import type { Context } from '../context.ts';
import { formatSize } from '../pages/format.ts';
import { refusal } from '../refusals.ts';
import { type Reply, withHeaders } from '../reply.ts';
import type { GatewayRequest } from '../visit.ts';

/** Ends an upload with an answer for its sender. It passes through a provider, which then stores nothing. */
export class Refused extends Error {
  readonly status: number;
  readonly advice: string;

  constructor(status: number, title: string, advice: string) {
    super(title);
    this.status = status;
    this.advice = advice;
  }
}

/** Refuses a request that is at fault itself. */
export const cannotStore = (advice: string, status = 400): Refused =>
  new Refused(status, 'Cannot store this', advice);

/** Refuses a name that is in use. */
export const nameTaken = (): Refused => new Refused(409, 'Name taken', 'Choose another.');

/** Refuses a body that did not arrive whole. */
export const incomplete = (): Refused =>
  new Refused(400, 'Incomplete', 'The upload was cut off. Send it again.');

/** Refuses a file that is over the gateway's limit. */
export function tooLarge({ maxUploadBytes }: Context): Refused {
  const limit = `${formatSize(maxUploadBytes)} (${maxUploadBytes} bytes)`;
  return new Refused(413, 'Too large', `This link takes files of up to ${limit}.`);
}

/** The answer to an upload that failed with `error`. Throws it on if it is a fault. */
export function replyToFailure(context: Context, request: GatewayRequest, error: unknown): Reply {
  const refused = hasCode(error, 'EXISTS', 'NOT_A_FILE') ? nameTaken() : error;
  if (refused instanceof Refused) return refusal(request, refused.status, refused.message, refused.advice);
  if (hasCode(error, 'NOT_FOUND')) return refusal(request, 409, 'No such folder', 'Use one that exists.');
  if (hasCode(error, 'IN_USE')) {
    const advice =
      'A download or another program has the file open, so it cannot be replaced. Try again later.';
    return withHeaders(refusal(request, 423, 'File in use', advice), { 'Retry-After': '5' });
  }
  if (!hasCode(error, 'DISK_FULL')) throw error;
  context.emit({ type: 'error', error });
  return refusal(request, 507, 'No space left', 'The disk behind this link is full. Tell its sender.');
}
