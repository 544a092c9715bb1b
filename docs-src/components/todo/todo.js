import { bindValue, createList, createStore, repeat, setAttribute, setText, UIElement } from 'uielement'

const readRow = (row) => ({
  id: row.dataset.key,
  title: row.querySelector('span').textContent,
  done: row.querySelector('input').checked,
})

/** A list that starts from the server's rows and keeps their elements. */
class TodoList extends UIElement {
  #todos

  connectedCallback() {
    // Made once, so that the list outlives a reconnect. Each item is a store, with a signal for each field.
    this.#todos ??= createList(this.all('li').targets.map(readRow), {
      keyConfig: (todo) => todo.id,
      createItem: createStore,
    })
    this.first('ul').sync(repeat(this.#todos, { template: 'template', bind: this.#bindRow }))
    this.first('form').on('submit', this.#add)
    this.first('.open').sync(setText(() => this.#todos.get().filter((todo) => !todo.done).length))
  }

  #bindRow = ({ first }, todo, key) => {
    first('input').sync(bindValue(todo.done))
    first('span').sync(setText(todo.title))
    first('button')
      .sync(setAttribute('aria-label', () => `Remove ${todo.title.get()}`))
      .on('click', () => {
        this.#todos.remove(key)
        this.querySelector('form input').focus()
      })
  }

  #add = (event) => {
    event.preventDefault()
    const title = event.target.elements.task.value.trim()
    if (title) this.#todos.add({ id: crypto.getRandomValues(new Uint32Array(2)).join('-'), title, done: false })
    event.target.reset()
  }
}

TodoList.define('todo-list')
