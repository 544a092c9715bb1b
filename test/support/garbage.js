/** Collects garbage until the referenced objects are gone, and returns how many survive. Needs `gc`. */
export async function countSurvivors(references) {
  const survivors = () => references.filter((reference) => reference.deref()).length
  for (let round = 0; round < 20; round++) {
    // A WeakRef holds its target until the task that looked at it ends.
    await new Promise((resolve) => setTimeout(resolve, 10))
    await globalThis.gc({ type: 'major', execution: 'async' })
    if (!survivors()) break
  }
  return survivors()
}
