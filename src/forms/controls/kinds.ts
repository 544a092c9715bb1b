import type { Adapter, Control } from './adapter.js'
import { checkboxAdapter } from './checkbox.js'
import { customAdapterFor } from './custom.js'
import { fileAdapter } from './file.js'
import { radioAdapter } from './radio.js'
import { multipleSelectAdapter, selectAdapter } from './select.js'
import { hiddenAdapter, numberAdapter, rangeAdapter, textAdapter } from './text.js'

const BY_TYPE: Record<string, unknown> = {
  checkbox: checkboxAdapter,
  file: fileAdapter,
  hidden: hiddenAdapter,
  number: numberAdapter,
  radio: radioAdapter,
  range: rangeAdapter,
  'select-multiple': multipleSelectAdapter,
  'select-one': selectAdapter,
}

/** The adapter for an element. Throws if that is no control. */
export function adapterFor(control: Control): Adapter {
  const tag = control.localName
  if (/^(input|select|textarea)$/.test(tag)) return (BY_TYPE[control.type] ?? textAdapter) as Adapter
  const custom = tag.includes('-') && customAdapterFor(control)
  if (custom) return custom
  throw new TypeError(`bindValue needs an input, textarea, select or custom element with a value, and got <${tag}>`)
}
