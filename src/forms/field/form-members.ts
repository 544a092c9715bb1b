import { controlsOf, visitTree } from '../../dom/nodes.js'
import type { ControlBinding } from './control.js'
import { bindingsOf } from './queues.js'

/** The bound controls of a form. It does not list a custom element that only acts as one of them. */
export function membersOf(form: HTMLFormElement): ControlBinding[] {
  const members = new Set(controlsOf(form).flatMap(bindingsOf))
  const addCustom = (node: Node) => {
    for (const member of bindingsOf(node)) if (member._adapter._isCustom) members.add(member)
  }
  const id = form.getAttribute('id')
  visitTree(form, addCustom)
  if (id)
    for (const element of (form.getRootNode() as ParentNode).querySelectorAll('[form]'))
      if (element.getAttribute('form') === id) addCustom(element)
  return [...members]
}
