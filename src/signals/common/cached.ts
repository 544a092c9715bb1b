/** The value under `key`, which `create` makes at the first call. */
export function cached<Name, Value>(
  table: { get(key: Name): Value | undefined; set(key: Name, value: Value): unknown },
  key: Name,
  create: () => NoInfer<Value>,
): Value {
  let value = table.get(key)
  if (value === undefined) table.set(key, (value = create()))
  return value
}
