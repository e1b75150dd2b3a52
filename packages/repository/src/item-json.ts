// An item is stored as one line of JSON. If a schema stripped fields from it, a second line holds the top-level
// fields that it touched, as they were, so that a write can give them back to the server.

/** A JSON object. */
export type Fields = Record<string, unknown>;

/** Whether a value is an object that is not a list. */
export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether two JSON values are equal, in whatever order their fields come. */
export function sameJson(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((part, at) => sameJson(part, b[at]));
  }
  return isFields(a) && isFields(b) ? changedFields(a, b).length === 0 : a === b;
}

/** The top-level fields in which two JSON objects differ. */
export function changedFields(a: Fields, b: Fields): string[] {
  return Object.keys({ ...a, ...b }).filter((field) => !sameJson(a[field], b[field]));
}

/** Some of an object's fields. */
export function pick(item: Fields, fields: readonly string[]): Fields {
  return Object.fromEntries(fields.map((field) => [field, item[field]]));
}

/** A stored item without what was stripped from it, still as JSON. */
export function shownJson(data: string): string {
  const end = data.indexOf('\n');
  return end < 0 ? data : data.slice(0, end);
}

/** A stored item as the app sees it. */
export function shownItem<Item = Fields>(data: string): Item {
  return JSON.parse(shownJson(data));
}

/** A stored item as the server gets it. */
export function wholeItem<Item = Fields>(data: string): Item {
  const [shown, stripped] = data.split('\n').map((line) => JSON.parse(line));
  return stripped ? { ...shown, ...stripped } : shown;
}

/** A stored item with some top-level fields replaced. */
export function withFields(data: string, fields: Fields): string {
  const lines = data.split('\n').map((line, at) => {
    const item = JSON.parse(line);
    const own = Object.keys(fields).filter((field) => at === 0 || field in item);
    return JSON.stringify({ ...item, ...pick(fields, own) });
  });
  return lines.join('\n');
}

function wasStripped(whole: unknown, known: unknown): boolean {
  if (whole === known || whole === undefined) return false;
  if (known === undefined) return true;
  const areObjects = typeof whole === 'object' && whole && typeof known === 'object' && known;
  if (!areObjects || Array.isArray(whole) !== Array.isArray(known)) return false;
  return Object.entries(whole).some(([field, value]) => wasStripped(value, (known as Fields)[field]));
}

/** The second line of the item `known`, which a schema made of `whole`; empty if nothing was stripped. */
export function strippedLine(whole: unknown, known: unknown): string {
  if (!isFields(whole) || !isFields(known)) return '';
  const touched = Object.keys(whole).filter((field) => wasStripped(whole[field], known[field]));
  return touched.length > 0 ? `\n${JSON.stringify(pick(whole, touched))}` : '';
}

/** Where an element of an edited list was before: found by its id, its content or else its place. */
function formerIndex(known: unknown[], edited: unknown[], at: number): number {
  const element = edited[at];
  if (isFields(element) && element.id !== undefined) {
    return known.findIndex((former) => isFields(former) && former.id === element.id);
  }
  const equal = sameJson(known[at], element) ? at : known.findIndex((former) => sameJson(former, element));
  const replacesInPlace = known.length === edited.length && !edited.some((each) => sameJson(each, known[at]));
  return equal < 0 && replacesInPlace ? at : equal;
}

/** Puts into `edited` what `whole` has and `known`, which the edit started from, lacks. */
export function restoreStripped(whole: unknown, known: unknown, edited: unknown): unknown {
  if (
    Array.isArray(whole) &&
    Array.isArray(known) &&
    Array.isArray(edited) &&
    whole.length === known.length
  ) {
    return edited.map((element, at) => {
      const former = typeof element === 'object' ? formerIndex(known, edited, at) : -1;
      return restoreStripped(whole[former], known[former], element);
    });
  }
  if (!isFields(whole) || !isFields(known) || !isFields(edited)) return edited;
  const unknown = Object.entries(whole).filter(([field]) => known[field] === undefined);
  const own = Object.entries(edited).map(([field, value]) => [
    field,
    restoreStripped(whole[field], known[field], value),
  ]);
  return Object.fromEntries([...unknown, ...own]);
}
