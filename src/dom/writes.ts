// The library's writes to properties, of which no event and no mutation tells.

/** Each is called with the element that was written. */
export const writeListeners = /* @__PURE__ */ new Set<(target: Element) => void>()

/** Says that a property of `target` was written. */
export function announceWrite(target: Element): void {
  for (const listener of writeListeners) listener(target)
}
