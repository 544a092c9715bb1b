import { bindValue, fromRows, fromSearchParam, repeat, setText, UIElement } from 'uielement'

const key = (project) => project.id
const read = (row) => ({ id: row.dataset.key, text: row.textContent.toLowerCase() })

/** Filters the projects, and keeps the filter in the address. */
class ProjectList extends UIElement {
  init = {
    filter: fromSearchParam('q'),
    projects: fromRows('ul', { read, key }),
    shown: () => this.get('projects').filter(({ text }) => text.includes(this.get('filter').toLowerCase())),
  }

  connectedCallback() {
    this.first('input').sync(bindValue('filter'))
    this.first('ul').sync(repeat('shown', { key }))
    this.first('output').sync(setText(() => this.get('shown').length))
  }
}
ProjectList.define('project-list')
