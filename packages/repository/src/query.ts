/** The name of a top-level property of an item. */
export type Field<Item> = keyof Item & string;

/** A value to compare with. `null` also matches a missing property. */
export type FieldValue = string | number | boolean | null;

/** Conditions on one field; all must hold. Text compares by code point. */
export interface Range {
  /** Not equal. An item that lacks the field passes, unless this is `null`. */
  ne?: FieldValue;
  /** Text that the field contains. No character is a wildcard. */
  contains?: string;
  gt?: string | number;
  gte?: string | number;
  lt?: string | number;
  lte?: string | number;
  in?: readonly FieldValue[];
}

/** Conditions on indexed fields; all must hold. One that is `undefined` is left out. */
export type Where<Item> = { [Name in Field<Item>]?: FieldValue | Range };

/** An indexed field. With `ignoreCase`, every comparison and order on it ignores case and accents. */
export type IndexField<Item> = Field<Item> | { field: Field<Item>; ignoreCase?: boolean };

/** A field to sort by. Its direction is the query's `descending`, unless it has its own. */
export type SortField<Item> = Field<Item> | { field: Field<Item>; descending?: boolean };

/** Which items to read. */
export interface Query<Item> {
  where?: Where<Item>;
  /** Words, each of which must occur in one of the fields that are indexed with `ignoreCase`. */
  search?: string;
  /** Indexed fields; ties go by key. By default a snapshot keeps the server's order, and the rest go by key. */
  orderBy?: SortField<Item> | readonly SortField<Item>[];
  descending?: boolean;
  limit?: number;
  offset?: number;
  /** The last item of the page before. Needs `orderBy`; unlike `offset`, it costs the same at any depth. */
  after?: Item;
}
