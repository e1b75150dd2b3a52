import { isFields } from '../item-json.ts';

/** Stands for a missing value. Unlike NULL it compares, so paging needs no special cases; it sorts first. */
export const MISSING = -1e308;

/** Leads the name under which a field that ignores case is stored, as it has a column of its own. */
export const CASELESS = '\0';

function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  const bare = text.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  // By way of capitals, so that ß meets ss; only the final sigma then has two lower cases.
  return bare.toLowerCase().toUpperCase().toLowerCase().replaceAll('ς', 'σ').normalize('NFC');
}

/** A value as the column of the stored field holds it: the same before and after a trip through JSON. */
export function columnValue(value: unknown, field: string): string | number {
  if (typeof value === 'number') return Number.isFinite(value) ? value : MISSING;
  if (typeof value === 'boolean') return Number(value);
  if (typeof value === 'string') {
    const text = field[0] === CASELESS ? fold(value) : value;
    // U+0000 cannot be bound; this spelling keeps texts distinct and in order.
    if (!text.includes('\0') && !text.includes('\x01')) return text;
    return text.replaceAll('\x01', '\x01\x02').replaceAll('\0', '\x01\x01');
  }
  const serializable = value as { toJSON?: unknown } | null | undefined;
  return typeof serializable?.toJSON === 'function' ? columnValue(serializable.toJSON(), field) : MISSING;
}

/** The property that a stored field reads. */
export function propertyOf(field: string): string {
  return field[0] === CASELESS ? field.slice(1) : field;
}

/** The value of an item's stored field. */
export function fieldValue(item: unknown, field: string): string | number {
  return columnValue((item as Record<string, unknown>)[propertyOf(field)], field);
}

/** Throws if an index on this property would take the item for one that lacks it. */
export function checkIndexable(item: unknown, property: string): void {
  const fields = item as Record<string, unknown>;
  const value = fields[property];
  const isComposite = typeof value === 'object' && value !== null && !('toJSON' in value);
  const isPath =
    value === undefined && property.includes('.') && isFields(fields[property.split('.')[0] ?? '']);
  if (!isComposite && !isPath) return;
  throw new Error(
    `The field ${JSON.stringify(property)} cannot be indexed, as it ${isPath ? 'is nested' : 'holds a list or an object'}. ` +
      'Index top-level text, numbers or booleans, which `map` can derive.',
  );
}

/** A stored field's column. Columns are numbered, so that no name of the user's ever becomes SQL. */
export function columnOf(fields: readonly string[], field: string): string {
  return `field_${fields.indexOf(field)}`;
}
