/** The fields that turn `before` into `after` when they are spread over it. One that has gone is undefined. */
export function changesFrom(before: object, after: object): object {
  const old = new Map<string, unknown>(Object.entries(before));
  const changes: Record<string, unknown> = {};
  for (const [field, value] of Object.entries(after)) {
    if (!old.has(field) || !Object.is(old.get(field), value)) changes[field] = value;
    old.delete(field);
  }
  for (const field of old.keys()) changes[field] = undefined;
  return changes;
}
