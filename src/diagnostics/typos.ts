// Development only.

/**
 * Whether one word looks like a slip for the other: a letter more, less, changed or swapped with its
 * neighbour. Pairs that people choose on purpose do not count: `min` and `max`, `item` and `items`, `x1` and `x2`.
 */
export function isTypoOf(first: string, second: string): boolean {
  if (first === second) return false
  if (first.toLowerCase() === second.toLowerCase()) return true
  const [short, long] = first.length <= second.length ? [first, second] : [second, first]
  if (long.length < 4 || long === `${short}s`) return false
  let at = 0
  while (short[at] === long[at]) at++
  // A digit or a capital tells siblings apart, as in `offsetX` and `offsetY`.
  if (/[^a-z]/.test(long[at] as string)) return false
  if (short.length < long.length) return at > 0 && short.slice(at) === long.slice(at + 1)
  const isSwap = short[at] === long[at + 1] && short[at + 1] === long[at] && short.slice(at + 2) === long.slice(at + 2)
  // Short words, and words with another first letter, are mostly other words: `time` and `tile`, `label` and `babel`.
  return isSwap || (at > 0 && long.length > 4 && short.slice(at + 1) === long.slice(at + 1))
}
