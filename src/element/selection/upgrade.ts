import { cached } from '../../signals/common/cached.js'
import { notify, track } from '../../signals/graph/graph.js'
import { Source } from '../../signals/graph/nodes.js'

/** One promise for each tag, not for each waiting element: a tag that is never defined holds no element. */
const definitions = /* @__PURE__ */ new WeakMap<CustomElementRegistry, Map<string, Source>>()

/** The registry that defines `node`, or what is made for it: a scoped one, where the browser has them. */
export const registryOf = (node: Node): CustomElementRegistry =>
  (node as { customElementRegistry?: CustomElementRegistry }).customElementRegistry ?? customElements

/** Whether `element` is ready for use. If it is not, the active reader wakes when its tag is defined. */
export function isUpgraded(element: Element): boolean {
  const tag = element.localName
  if (!tag.includes('-') || element.matches(':defined')) return true
  const registry = registryOf(element)
  if (registry.get(tag)) {
    // A parent connects before the children that were inserted with it get their turn.
    registry.upgrade(element)
    return element.matches(':defined')
  }
  track(
    cached(
      cached(definitions, registry, () => new Map()),
      tag,
      () => {
        const definition = new Source()
        registry.whenDefined(tag).then(() => notify(definition))
        return definition
      },
    ),
  )
  return false
}
