import { mayWrite, Writer } from '../element/state/authorship.js'
import { KeyNode, owningKeyOf } from '../element/state/key-node.js'
import { offerContent } from '../element/state/server-content.js'
import { isIdentical } from '../signals/graph/values.js'
import { isTranslated, type ValueBinding } from './value-binding.js'

/** Has a value binding take what stands in place of its value for the server's content. */
export function resyncValue(binding: ValueBinding): void {
  const { _source: key, _shown: shown } = binding
  const original = binding._original()
  if (isIdentical(original ? original._shown : shown, binding._readLive()) || isTranslated(binding)) return
  binding._forget()
  // If it stood there before, it is new only to a key that the client has handed back.
  if (
    key instanceof KeyNode &&
    (original?._value !== binding._shown || !mayWrite(owningKeyOf(key), Writer.LateContent))
  )
    offerContent(key, binding, true)
}
