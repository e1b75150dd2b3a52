import type { StandardSchemaV1 } from '@standard-schema/spec';
import { messageOf, RepositoryError, wrapError } from './errors.ts';
import { restoreStripped, shownItem, shownJson, strippedLine, wholeItem } from './item-json.ts';
import { type Key, storedKey } from './key.ts';
import type { RepositoryOptions } from './options.ts';
import { checkIndexable } from './store/columns.ts';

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
  /** Whether a schema may strip fields that writes have to give back. */
  strips: boolean;
  /** Encodes what the app wrote. What the schema strips from it is dropped. */
  encode(item: unknown): Promise<Encoded>;
  /** Encodes an item that came from the server, keeping what the schema strips. */
  encodeWhole(item: unknown): Promise<Encoded>;
  /** The stored item `data`, with the fields of `replaced` that the schema does not know. */
  keepStripped(data: string, replaced: string | null | undefined): Promise<string>;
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
export function createCodec<Item, Wire, Cursor>(
  options: RepositoryOptions<Item, Wire, Cursor>,
  indexed: readonly string[],
): Codec {
  const { map, schema } = options;
  const keyOf = options.key as Codec['keyOf'];

  const strips = Boolean(schema && keyOf && options.remote.push);

  function finish(item: unknown, index: number, whole?: unknown): Encoded {
    const data = toJson(item) + strippedLine(whole, item);
    for (const property of indexed) checkIndexable(item, property);
    return { data, key: keyOf ? storedKey(keyOf(item)) : index, item };
  }

  // Stays synchronous where it can: a promise for each of 100,000 items would cost as much as storing them.
  function encode(item: unknown, index: number, keepsStripped = strips): Encoded | Promise<Encoded> {
    if (!schema) return finish(item, index);
    const result = schema['~standard'].validate(item);
    const whole = keepsStripped ? item : undefined;
    if ('then' in result) return result.then((settled) => finish(validValue(settled), index, whole));
    return finish(validValue(result), index, whole);
  }

  return {
    keyOf,
    versionOf: options.version as Codec['versionOf'],
    strips,

    async encode(item) {
      try {
        return await encode(item, 0, false);
      } catch (cause) {
        throw wrapError(cause, 'INVALID_ITEM', 'The item cannot be stored');
      }
    },

    encodeWhole: async (item) => encode(item, 0),

    async keepStripped(data, replaced) {
      if (!schema || !replaced) return data;
      // Checked again, since a version of the app that knows more fields may have stored it.
      const checked = await schema['~standard'].validate(shownItem(replaced));
      const known = checked.issues ? shownItem(replaced) : JSON.parse(toJson(checked.value));
      const item = shownItem(data);
      return shownJson(data) + strippedLine(restoreStripped(wholeItem(replaced), known, item), item);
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
