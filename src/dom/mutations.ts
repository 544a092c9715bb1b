/** Whether `mutations`, which are those of `container`, have left none of its former children. */
export function replacesAll(container: Node, mutations: MutationRecord[]): boolean {
  if (!mutations.some(({ removedNodes }) => removedNodes.length)) return false
  const added = new Set<Node>()
  const former = new Set<Node>()
  for (const { addedNodes, removedNodes } of mutations) {
    for (const node of removedNodes) if (!added.delete(node)) former.add(node)
    for (const node of addedNodes) if (!former.has(node)) added.add(node)
  }
  return added.size === container.childNodes.length
}
