import type { StandardSchemaV1 } from '@standard-schema/spec';
import { messageOf, RepositoryError, wrapError } from './errors.ts';
import { type Key, storedKey } from './key.ts';
import type { RepositoryOptions } from './options.ts';

/** An item that is ready to be stored. */
export interface Encoded {
  key: Key;
  /** The item as JSON. */
  data: string;
  item: unknown;
}

/** Turns items, local or from the wire, into what is stored. */
export interface Codec {
  /** An item's key as the app spells it. Absent for lists without ids. */
  keyOf: ((item: unknown) => Key) | undefined;
  versionOf: ((item: unknown) => number | string) | undefined;
  encode(item: unknown): Promise<Encoded>;
  /** `firstIndex` is the place of the first item in a listing of several pages. */
  encodeWire(items: readonly unknown[], firstIndex?: number): Promise<Encoded[]>;
}

/** An item as JSON. */
export function toJson(item: unknown): string {
  try {
    const data = JSON.stringify(item);
    if (data === undefined || data === 'null') throw new Error(`it is ${String(item)}`);
    return data;
  } catch (cause) {
    throw wrapError(cause, 'INVALID_ITEM', 'The item cannot be stored as JSON');
  }
}

function validValue(result: StandardSchemaV1.Result<unknown>): unknown {
  if (!result.issues) return result.value;
  const described = result.issues.slice(0, 3).map(({ path = [], message }) => {
    const names = path.map((step) => String(typeof step === 'object' ? step.key : step));
    return names.length > 0 ? `${names.join('.')}: ${message}` : message;
  });
  const message = `The item does not fit the schema (${described.join('; ')}).`;
  throw new RepositoryError('INVALID_ITEM', message, { cause: result.issues });
}

/** Creates the codec of one repository. */
export function createCodec<Item, Wire, Cursor>(options: RepositoryOptions<Item, Wire, Cursor>): Codec {
  const { map, schema } = options;
  const keyOf = options.key as Codec['keyOf'];

  function finish(item: unknown, index: number): Encoded {
    return { data: toJson(item), key: keyOf ? storedKey(keyOf(item)) : index, item };
  }

  // Stays synchronous where it can: a promise for each of 100,000 items would cost as much as storing them.
  function encode(item: unknown, index: number): Encoded | Promise<Encoded> {
    if (!schema) return finish(item, index);
    const result = schema['~standard'].validate(item);
    if ('then' in result) return result.then((settled) => finish(validValue(settled), index));
    return finish(validValue(result), index);
  }

  return {
    keyOf,
    versionOf: options.version as Codec['versionOf'],

    async encode(item) {
      try {
        return await encode(item, 0);
      } catch (cause) {
        throw wrapError(cause, 'INVALID_ITEM', 'The item cannot be stored');
      }
    },

    async encodeWire(items, firstIndex = 0) {
      const encoded: Encoded[] = [];
      try {
        for (const wire of items) {
          const next = encode(map ? map(wire as Wire) : wire, firstIndex + encoded.length);
          encoded.push('then' in next ? await next : next);
        }
      } catch (cause) {
        const message = `Item ${encoded.length + 1} of the server's reply is unusable: ${messageOf(cause)}`;
        throw new RepositoryError('BAD_RESPONSE', message, { cause });
      }
      return encoded;
    },
  };
}
