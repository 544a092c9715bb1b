import 'tom-select'
import { bindValue, fromDirty, fromStorage, fromSubmit, show, UIElement, watch, widget } from 'uielement'

const tomSelect = widget((select) => {
  const picker = new TomSelect(select, { plugins: ['remove_button'] })
  return () => picker.destroy()
})

/** Stores the project's texts as a draft until they are saved, and asks before the user leaves unsaved changes. */
class ProjectForm extends UIElement {
  init = { status: fromSubmit('form'), isUnsaved: fromDirty('form') }

  connectedCallback() {
    for (const name of ['name', 'description']) {
      const draft = fromStorage(`${this.id}:${name}`, '')
      this.first(`#project_${name}`).sync(bindValue(draft))
      watch(this.getSignal('status'), (status) => status === 'accepted' && draft.clear())
    }
    this.first('#project_labels').sync(bindValue('labels'), tomSelect)
    this.first('.unsaved').sync(show('isUnsaved'))

    const guard = (event) => this.get('isUnsaved') && event.preventDefault()
    const ask = (event) => this.get('isUnsaved') && !confirm('Leave without saving?') && event.preventDefault()
    this.self.on('beforeunload', guard, { target: window }).on('turbo:before-visit', ask, { target: document })
  }
}
ProjectForm.define('project-form')
