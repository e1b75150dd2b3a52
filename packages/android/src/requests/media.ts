import { type Intent, openDocumentIntent } from '@fileferry/intents';
import type { Channel } from '../channel.ts';
import { wireCounts } from '../counts.ts';
import { AndroidError, hasCode } from '../errors.ts';
import type { ContentFile } from '../files/location.ts';
import { pickedDocuments } from './documents.ts';
import { type RequestOptions, request } from './request.ts';

/** What the user may pick. */
export interface PickMediaOptions extends RequestOptions {
  /** Default: both. */
  only?: 'images' | 'videos';
  /** How many at most. Default 1; `Infinity` is as many as the device allows. */
  limit?: number;
}

/** The user's photos and videos, with no permission. */
export interface PickMediaApi {
  /** Opens the system's photo picker, or the document picker if there is none. Empty if the user backs out. */
  pickMedia(options?: PickMediaOptions): Promise<ContentFile[]>;
}

/** As `PhotoPicker.java` describes it. */
interface Picker {
  action: string;
  package?: string;
  limitExtra: string;
  maxLimit?: number;
}

/** The backport does not tell its greatest limit. This is the system's. */
const USUAL_MAX_LIMIT = 100;
const TYPES = new Map([
  ['images', 'image/*'],
  ['videos', 'video/*'],
]);

function pickerIntent(picker: Picker, type: string | undefined, limit: number): Intent {
  // The picker closes at once if the limit is 1, or over its own.
  const extras =
    limit > 1 ? { [picker.limitExtra]: Math.min(limit, picker.maxLimit ?? USUAL_MAX_LIMIT) } : {};
  return { action: picker.action, package: picker.package, type, extras };
}

/** The photo picker over a channel. */
export function createPickMediaApi(channel: Channel): PickMediaApi {
  return {
    async pickMedia(options = {}) {
      const { only, limit = 1 } = options;
      const type = only && TYPES.get(only);
      if (only !== undefined && !type) {
        throw new AndroidError(
          'INVALID_ARGUMENT',
          `only is "images" or "videos", not ${JSON.stringify(only)}.`,
        );
      }
      if (limit === 0) throw new AndroidError('INVALID_ARGUMENT', 'limit must be at least 1.');
      const note = { request: 'pickMedia', ...wireCounts({ limit }) } as const;
      const ask = async (intent: Intent): Promise<ContentFile[]> =>
        pickedDocuments(channel, await request(channel, intent, note, options), limit);
      const picker = await channel.call<Picker | undefined>('media.picker');
      try {
        if (picker) return await ask(pickerIntent(picker, type, limit));
      } catch (error) {
        // Some makers leave the picker out.
        if (!hasCode(error, 'NO_APP')) throw error;
      }
      return ask(openDocumentIntent({ types: type ? [type] : [...TYPES.values()], multiple: limit > 1 }));
    },
  };
}
