import { type Adapter, type Control, type Group, variantOf, type Wanted } from './adapter.js'
import { checkboxAdapter } from './checkbox.js'

/** Whether checking one of two radio buttons unchecks the other. */
export const areInOneRadioGroup = (first: Control, second: Control): boolean =>
  first.type === 'radio' && !!first.name && first.name === second.name && first.form === second.form

/** A radio button. The key is the value of the checked one. */
export const radioAdapter: Adapter<boolean> = /* @__PURE__ */ variantOf(checkboxAdapter, {
  _stateFor(control: Control, wanted: Wanted) {
    const isMatch = control.value ? wanted._matches(control.value) : wanted._pickRadio() === ''
    // Of two with one value, the form would not submit the disabled one.
    return isMatch && !(control.matches(':disabled') && wanted._hasEnabledRadio(control.value))
  },
  _collect(control: Control, group: Group) {
    const checked = group._controls.filter(group._stateOf)
    // Of several that the server has checked, the browser takes the last.
    const inGroup = checked.filter((other) => other === control || areInOneRadioGroup(control, other)).pop()
    return (inGroup ?? checked[0])?.value ?? ''
  },
  _isExclusive: true,
  _mayBeList: false,
})
