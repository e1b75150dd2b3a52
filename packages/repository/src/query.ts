/** The name of a top-level property of an item. */
export type Field<Item> = keyof Item & string;

/** A value to compare with. `null` also matches a missing property. */
export type FieldValue = string | number | boolean | null;

/** Conditions on one field; all must hold. Text compares by code point. */
export interface Range {
  gt?: string | number;
  gte?: string | number;
  lt?: string | number;
  lte?: string | number;
  in?: readonly FieldValue[];
}

/** Conditions on indexed fields; all must hold. One that is `undefined` is left out. */
export type Where<Item> = { [Name in Field<Item>]?: FieldValue | Range };

/** Which items to read. */
export interface Query<Item> {
  where?: Where<Item>;
  /** An indexed field; ties go by key. By default a snapshot keeps the server's order, and the rest go by key. */
  orderBy?: Field<Item>;
  descending?: boolean;
  limit?: number;
  offset?: number;
  /** The last item of the page before. Needs `orderBy`; unlike `offset`, it costs the same at any depth. */
  after?: Item;
}
