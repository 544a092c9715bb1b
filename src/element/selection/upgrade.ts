import { notify, track } from '../../signals/graph/graph.js'
import { Source } from '../../signals/graph/nodes.js'

/** One promise for each tag, not for each waiting element: a tag that is never defined holds no element. */
const definitions = /* @__PURE__ */ new Map<string, Source>()

/** Whether `element` is ready for use. If it is not, the active reader wakes when its tag is defined. */
export function isUpgraded(element: Element): boolean {
  const tag = element.localName
  if (!tag.includes('-') || element.matches(':defined')) return true
  if (customElements.get(tag)) {
    // A parent connects before the children that were inserted with it get their turn.
    customElements.upgrade(element)
    return element.matches(':defined')
  }
  if (!definitions.has(tag)) {
    const definition = new Source()
    definitions.set(tag, definition)
    customElements.whenDefined(tag).then(() => notify(definition))
  }
  track(definitions.get(tag) as Source)
  return false
}
