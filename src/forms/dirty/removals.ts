// Where the nodes stood that bindings have taken out of a form.

/** The former parent of each node that a binding has removed. What a swap removes has none. */
export const formerParents = /* @__PURE__ */ new WeakMap<Node, Node>()

/** The node in the page from which a binding has removed `node`, or something around it. */
export function placeOf(node: Node): Node | undefined {
  const seen = new Set<Node>()
  let place: Node | undefined = node
  while (place && !place.isConnected && !seen.has(place)) {
    seen.add(place)
    place = formerParents.get(place.getRootNode())
  }
  return place?.isConnected ? place : undefined
}
