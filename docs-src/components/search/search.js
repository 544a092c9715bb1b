import { bindValue, createTask, match, repeat, setText, UIElement } from 'uielement'

/** Searches as you type. Each key aborts the request before it, so an old answer never shows. */
class SearchBox extends UIElement {
  static attributeMapping = { src: 'string', query: 'string' }

  #results = createTask(async (_, abort) => {
    // Only what is read before the first `await` is tracked.
    const query = this.get('query').trim().toLowerCase()
    if (!query) return []
    const response = await fetch(`${this.get('src')}?${new URLSearchParams({ query })}`, { signal: abort })
    if (!response.ok) throw new Error(`the server answered ${response.status}`)
    // This site is static, so the filter runs here.
    return (await response.json()).filter((name) => name.toLowerCase().includes(query))
  })

  #status = () => {
    if (!this.get('query').trim()) return 'Type to search.'
    if (this.#results.isPending()) return 'Searching…'
    return match([this.#results], {
      ok: ([names]) => `${names.length} found.`,
      err: ([error]) => `The search failed: ${error.message}.`,
    })
  }

  connectedCallback() {
    const names = () => match([this.#results], { ok: ([found]) => found, err: () => [] })
    this.first('input').sync(bindValue('query'))
    this.first('[role="status"]').sync(setText(this.#status))
    this.first('ul').sync(repeat(names, { template: 'template', bind: (row, name) => row.self.sync(setText(name)) }))
  }
}

SearchBox.define('search-box')
