// Dotted names for nested fields. A field whose own name has the dots comes first.

const MOST_KEPT = 1024;
/** Kept because a key that is cut afresh for each record is slow to look up. */
const paths = new Map<string, readonly string[]>();

export function pathOf(name: string): readonly string[] {
  let path = paths.get(name);
  if (path === undefined) {
    if (paths.size === MOST_KEPT) paths.clear();
    path = name.split('.');
    paths.set(name, path);
  }
  return path;
}

export function valueAt(value: unknown, path: readonly string[]): unknown {
  let part = value;
  for (let i = 0; i < path.length; i++) part = (part as Record<string, unknown> | null | undefined)?.[path[i]];
  return part;
}

export function fieldIn(record: unknown, name: string): unknown {
  const value = (record as Record<string, unknown>)[name];
  return value === undefined && name.includes('.') ? valueAt(record, pathOf(name)) : value;
}

/** Even if it holds nothing. */
export function hasField(record: object, name: string): boolean {
  if (name in record) return true;
  if (!name.includes('.')) return false;
  const path = pathOf(name);
  return path[path.length - 1] in Object(valueAt(record, path.slice(0, -1)));
}

/** What a name that the record lacks may have meant: its own fields, and those as deep as the name. */
export function namesLike(name: string, record: object): string[] {
  const namesBelow = (value: unknown, depth: number): string[] =>
    depth === 0 || typeof value !== 'object' || value === null || Symbol.iterator in value
      ? []
      : Object.entries(value).flatMap(([key, part]) => [
          key,
          ...namesBelow(part, depth - 1).map((inner) => `${key}.${inner}`),
        ]);
  return name.includes('.') ? namesBelow(record, pathOf(name).length) : Object.keys(record);
}
